import type { Operator } from '../../src/kernel/types.js';
import { statefulOperator } from '../../src/steps/stateful.js';
import { requireFunction } from '../../src/support/checks.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

export function firstPerKey<A>(name: string, key: (value: A) => unknown): Operator<A, A> {
  requireFunction(name, key);
  return statefulOperator<A, A, Table<true>, unknown>(name, {
    create: emptyTable,
    select: key,
    admit: (seen, id) => lookUp(seen, id) === undefined && store(seen, id, true),
  });
}
