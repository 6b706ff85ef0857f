import { isObject } from '../support/plainData.js';
import { newIndex } from './indexes.js';
import { ABSENT, type KeyIndex } from './keyIndex.js';
import { isContainer } from './kinds.js';
import { rethrowForStep } from './limit.js';

/** A Set under the equality rule. It cannot show its keys, and is smaller and quicker than a table. */
export interface KeySet {
  readonly step: string;
  /** The primitives, and the records and instances that `addElement` has taken. */
  readonly simple: Set<unknown>;
  index: KeyIndex | undefined;
  indexed: number;
}

export const emptyKeySet = (step: string): KeySet => ({
  step,
  simple: new Set(),
  index: undefined,
  indexed: 0,
});

/** Adds a key, and gives whether it is new. */
export function addKey(set: KeySet, key: unknown): boolean {
  try {
    if (!isObject(key)) return set.simple.size < set.simple.add(key).size;
    const position = (set.index ??= newIndex(false)).positionOf(key, true);
    return position === set.indexed && ++set.indexed > 0;
  } catch (error) {
    return rethrowForStep(set.step, error);
  }
}

/** As `addKey`, for an element. A record that it has taken is never new again, even if it has changed. */
export function addElement(set: KeySet, value: unknown): boolean {
  if (!isObject(value) || isContainer(value)) return addKey(set, value);
  return !set.simple.has(value) && addKey(set, value) && !!set.simple.add(value);
}

export const isInKeySet = ({ simple, index }: KeySet, key: unknown): boolean =>
  index !== undefined && isObject(key) ? index.positionOf(key, false) !== ABSENT : simple.has(key);
