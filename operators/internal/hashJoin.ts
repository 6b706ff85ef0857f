import type { Operator } from '../../src/kernel/types.js';
import { END } from '../../src/run/cursor.js';
import { viewOf } from '../../src/run/iterable.js';
import { Lazy } from '../../src/run/lazy.js';
import { flushingFlatOperator } from '../../src/steps/flatten.js';
import { requireFunction } from '../../src/support/checks.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

export function hashJoin<A, B, R>(
  name: string,
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: B) => unknown,
  rowsOf: (value: A, matches: readonly B[]) => R[],
  rowOfUnmatched?: (other: B) => R,
): Operator<A, R> {
  const source = new Lazy(viewOf(name, others));
  requireFunction(name, key);
  requireFunction(name, otherKey);
  const indexOthers = (own: Joining<B>): Table<B[]> => {
    const index = emptyTable<B[]>();
    for (const other of source) {
      const id = otherKey(other);
      let matches = lookUp(index, id);
      if (matches) matches.push(other);
      else matches = store(index, id, [other]);
      if (rowOfUnmatched) own.inOrder.push([other, matches]);
    }
    return (own.index = index);
  };
  return flushingFlatOperator<A, R, Joining<B>, unknown>(name, {
    create: () => ({ index: undefined, inOrder: [], met: rowOfUnmatched && new Set() }),
    select: key,
    output: (own, id, value) => {
      const matches = lookUp(own.index ?? indexOthers(own), id);
      if (matches) own.met?.add(matches);
      return rowsOf(value, matches ?? []);
    },
    flush: own => {
      if (!rowOfUnmatched) return END;
      if (!own.index) indexOthers(own);
      return own.inOrder
        .filter(([, matches]) => !own.met!.has(matches))
        .map(([other]) => rowOfUnmatched(other));
    },
  });
}

interface Joining<B> {
  index: Table<B[]> | undefined;
  /** For the unmatched rows: each of the others, with the array of the index that it is in. */
  readonly inOrder: [other: B, matches: B[]][];
  /** Those arrays of the index that an element has matched. */
  readonly met: Set<B[]> | undefined;
}
