import { batching } from '../../src/kernel/buffering.js';
import { guarded } from '../../src/kernel/source.js';
import type { Operator } from '../../src/kernel/types.js';
import { requireFunction } from '../../src/support/checks.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

export function hashJoin<A, B, R>(
  name: string,
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: B) => unknown,
  rowsOf: (value: A, matches: readonly B[]) => R[],
): Operator<A, R> {
  const source = guarded(name, others);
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
  return batching<A, R, { index?: Table<B[]> }>(name, {
    create: () => ({}),
    add: (own, value) => rowsOf(value, lookUp((own.index ??= indexOthers()), key(value)) ?? []),
  });
}
