import type { Operator } from '../../src/kernel/types.js';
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
): Operator<A, R> {
  const source = new Lazy(viewOf(name, others));
  requireFunction(name, key);
  requireFunction(name, otherKey);
  const indexOthers = (): Table<B[]> => {
    const index = emptyTable<B[]>();
    for (const other of source) {
      const id = otherKey(other);
      const matches = lookUp(index, id);
      if (matches) matches.push(other);
      else store(index, id, [other]);
    }
    return index;
  };
  return flushingFlatOperator<A, R, { index: Table<B[]> | undefined }, unknown>(name, {
    create: () => ({ index: undefined }),
    select: key,
    output: (own, id, value) => rowsOf(value, lookUp((own.index ??= indexOthers()), id) ?? []),
  });
}
