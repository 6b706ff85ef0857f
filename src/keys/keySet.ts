import { isComposite } from './equality.js';
import { noteIdentity } from './identityWatch.js';
import { ABSENT, emptyIndex, positionOf, type KeyIndex } from './keyIndex.js';

/** A Set under the equality rule. It holds no array or Date, and is smaller and quicker than a table. */
export interface KeySet {
  readonly simple: Set<unknown>;
  composite: KeyIndex | undefined;
}

export const emptyKeySet = (): KeySet => ({ simple: new Set(), composite: undefined });

/** Adds a key, and gives whether it is new. */
export function addKey(set: KeySet, key: unknown): boolean {
  if (!isComposite(key)) {
    noteIdentity(key);
    const { size } = set.simple;
    return set.simple.add(key).size > size;
  }
  const index = (set.composite ??= emptyIndex());
  return index.size === positionOf(index, key, true);
}

/** As `plainKeysOf` a table. */
export const plainKeysIn = ({ simple, composite }: KeySet): unknown[] => [
  ...simple,
  ...(composite?.numbers.keys() ?? []),
];

export function isInKeySet({ simple, composite }: KeySet, key: unknown): boolean {
  if (composite !== undefined && isComposite(key)) {
    return positionOf(composite, key, false) !== ABSENT;
  }
  noteIdentity(key);
  return simple.has(key);
}
