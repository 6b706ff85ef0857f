import { leafFold } from '../../src/builders/folds/leaf.js';
import type { Fold } from '../../src/kernel/fold.js';
import { filterMapFold } from '../../src/kernel/fuse.js';
import type { Reads } from '../../src/kernel/logic.js';
import { shownKey } from '../../src/keys/identity.js';
import { emptyTable, lookUp, obtain, review, store, type Table } from '../../src/keys/table.js';
import { isIncomplete } from '../../src/rows/kindCheck.js';
import { showContents } from '../../src/support/checks.js';
import type { Step } from '../../src/types/steps.js';
import type { Index } from './otherSide.js';

/** The fold of an index of each key's matches. Most keys have one, which needs no array unless it is one. */
export const matchesBy = (
  name: string,
  keyOf: Step<unknown, unknown>,
  isUnique?: boolean,
): Fold<unknown, Index> => indexing(name, keyOf, isUnique ? addOnlyMatch : addMatch);

/** The fold of an index that has `true` for each key, and holds none of the others. */
export const keysBy = (name: string, keyOf: Step<unknown, unknown>): Fold<unknown, Index> =>
  indexing(name, keyOf, addKey, 'selected');

function indexing(
  name: string,
  keyOf: Step<unknown, unknown>,
  add: (table: Table<unknown>, key: unknown, other: unknown) => boolean,
  reads?: Reads,
): Fold<unknown, Index> {
  const fold = leafFold(name, {
    create: () => emptyTable(name),
    select: keyOf,
    reads,
    add,
    finish: indexOf,
  }) as Fold;
  return filterMapFold(undefined, keyOf, fold) as Fold<unknown, Index>;
}

function addMatch(table: Table<unknown>, key: unknown, other: unknown): boolean {
  if (isIncomplete(key)) return false;
  const found = lookUp(table, key);
  if (Array.isArray(found)) found.push(other);
  else if (found !== undefined) store(table, key, [found, other]);
  else store(table, key, other === undefined || Array.isArray(other) ? [other] : other);
  return false;
}

function addOnlyMatch(table: Table<unknown>, key: unknown, other: unknown): boolean {
  if (lookUp(table, key) === undefined) return addMatch(table, key, other);
  throw TypeError(
    `${table.step}: two of the others have the key ${showContents(shownKey(key))}, and would repeat a row; put distinctBy before them, or leave out unique`,
  );
}

function addKey(table: Table<unknown>, key: unknown): boolean {
  obtain(table, key, isThere);
  return false;
}

const isThere = (): boolean => true;

/** An index is read often, so it may have a sparser array than other tables. Each group may have its own index. */
export function indexOf(byKey: Table<unknown>): Index {
  review(byKey, true);
  return { byKey };
}
