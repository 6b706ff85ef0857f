import { decode, isDecodable, isPlainlyEncodedAt } from './keyEncoding.js';
import { emptyIndex, positionOf, startOf, type KeyIndex } from './keyIndex.js';
import { isComposite } from './kinds.js';
import { pathOf } from './path.js';
import { copyOfKey, refuseChanged } from './snapshot.js';

/** An index that also keeps its keys, to show them in a result. */
export interface KeyList {
  readonly index: KeyIndex;
  /** The first of each that was met, which may have been changed since. */
  readonly keys: unknown[];
  /** By position, a copy of each key that its encoding would not give back. */
  readonly copies: unknown[];
}

export const emptyKeyList = (): KeyList => ({ index: emptyIndex(), keys: [], copies: [] });

/** The position of a key, which is the next one if it is new. */
export function enter({ index, keys, copies }: KeyList, key: unknown): number {
  const position = positionOf(index, key, true);
  if (position === keys.length) {
    keys[position] = key;
    if (!isDecodable(key)) copies[position] = copyOfKey(key);
  }
  return position;
}

/** The keys in order, with a copy for each that has been changed since it was met. */
export function keysAsMet({ index, keys, copies }: KeyList): unknown[] {
  const components = [...index.numbers.keys()];
  const isAt = (key: unknown, position: number): boolean =>
    isPlainlyEncodedAt(index.cells, startOf(index, position), components, key) ||
    positionOf(index, key, false) === position;
  const reused = new Set<unknown>();
  keys.forEach((key, position) => {
    if (isAt(key, position)) return;
    for (const part of pathOf(key)) if (isComposite(part.key)) reused.add(part.key);
  });
  if (!reused.size) return keys;

  // Copy a reused key even if it still matches. The selector may change it again.
  return keys.map((key, position) => {
    if (!pathOf(key).some(part => reused.has(part.key))) return key;
    const copy = copies[position] ?? decode(index.cells, startOf(index, position), components);
    return isAt(copy, position) ? copy : refuseChanged(key);
  });
}
