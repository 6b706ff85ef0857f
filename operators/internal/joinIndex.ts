import { leafFold } from '../../src/build/folds/collector.js';
import type { Fold } from '../../src/kernel/fold.js';
import { filterMapFold } from '../../src/kernel/fuse.js';
import { emptyTable, lookUp, store, tryDense, type Table } from '../../src/keys/table.js';
import type { Step } from '../../src/types/steps.js';

/** What the other input of a join has for each key. */
export type Index = Table<unknown>;

/** The fold of an index of each key's matches. Most keys have one, which needs no array unless it is one. */
export const matchesBy = (name: string, keyOf: Step<unknown, unknown>): Fold<unknown, Index> =>
  indexing(name, keyOf, addMatch);

/** The fold of an index that has `true` for each key, and holds none of the others. */
export const keysBy = (name: string, keyOf: Step<unknown, unknown>): Fold<unknown, Index> =>
  indexing(name, keyOf, addKey);

function indexing(
  name: string,
  keyOf: Step<unknown, unknown>,
  add: (index: Index, key: unknown, other: unknown) => boolean,
): Fold<unknown, Index> {
  const fold = leafFold(name, { create: emptyTable, add, finish: readyForLookUps }) as Fold;
  return filterMapFold(undefined, keyOf, fold) as Fold<unknown, Index>;
}

function addMatch(index: Index, key: unknown, other: unknown): boolean {
  const found = lookUp(index, key);
  if (Array.isArray(found)) found.push(other);
  else if (found !== undefined) store(index, key, [found, other]);
  else store(index, key, other === undefined || Array.isArray(other) ? [other] : other);
  return false;
}

function addKey(index: Index, key: unknown): boolean {
  if (lookUp(index, key) === undefined) store(index, key, true);
  return false;
}

/** A run has one index and reads it often, so it can afford an array that is nearly empty, up to 4 MB. */
export function readyForLookUps(index: Index): Index {
  tryDense(index, Math.min(2048 * index.simple.size, 1 << 20));
  return index;
}
