import { ABSENT, emptyIndex, positionOf, type KeyIndex } from './keyIndex.js';
import { isComposite } from './kinds.js';
import { rethrowForStep } from './limit.js';

/** A Set under the equality rule. It cannot show its keys, and is smaller and quicker than a table. */
export interface KeySet {
  readonly step: string;
  readonly simple: Set<unknown>;
  composite: KeyIndex | undefined;
}

export const emptyKeySet = (step: string): KeySet => ({
  step,
  simple: new Set(),
  composite: undefined,
});

/** Adds a key, and gives whether it is new. */
export function addKey(set: KeySet, key: unknown): boolean {
  try {
    if (!isComposite(key)) {
      const { size } = set.simple;
      return set.simple.add(key).size > size;
    }
    const index = (set.composite ??= emptyIndex());
    return index.size === positionOf(index, key, true);
  } catch (error) {
    return rethrowForStep(set.step, error);
  }
}

export function isInKeySet({ simple, composite }: KeySet, key: unknown): boolean {
  if (composite !== undefined && isComposite(key)) {
    return positionOf(composite, key, false) !== ABSENT;
  }
  return simple.has(key);
}
