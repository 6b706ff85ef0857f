import { isObject, KEYED } from '../support/plainData.js';
import { newIndex } from './indexes.js';
import type { KeyIndex } from './keyIndex.js';
import { keepCopy, shownAsMet, type Snapshots } from './snapshot.js';

/** Distinct keys, in order of first encounter. It is plain data, but for an index that a clone leaves out. */
export interface KeyList extends Snapshots {
  readonly unitesMissing: boolean;
  [KEYED]: KeyIndex | undefined;
}

export const emptyKeyList = (unitesMissing: boolean, index?: KeyIndex): KeyList => ({
  keys: [],
  copies: [],
  texts: [],
  unitesMissing,
  [KEYED]: index,
});

export const indexOfList = (list: KeyList): KeyIndex => list[KEYED] ?? rebuildIndex(list);

function rebuildIndex(list: KeyList): KeyIndex {
  const index = newIndex(list.unitesMissing);
  for (const key of shownAsMet(list)) index.positionOf(key, true);
  return (list[KEYED] = index);
}

/** The position of a key, which is the next one if it is new. */
export function enter(list: KeyList, key: unknown): number {
  const position = indexOfList(list).positionOf(key, true);
  if (position === list.keys.length) appendKey(list, key);
  return position;
}

/** Lists the key that has just entered the index. */
export function appendKey(list: KeyList, key: unknown): void {
  const { keys } = list;
  keys[keys.length] = key;
  if (isObject(key) && !list[KEYED]!.canRestoreLast?.()) keepCopy(list, keys.length - 1);
}

/** The keys in order, each as it was when it was met. */
export function keysAsMet(list: KeyList): unknown[] {
  list[KEYED]?.restoreCopies?.(list, false);
  return shownAsMet(list);
}
