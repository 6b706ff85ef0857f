import { stateful } from '../../src/kernel/operator.js';
import type { Operator } from '../../src/kernel/types.js';
import { requireFunction } from '../../src/support/checks.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

export function firstPerKey<A>(name: string, key: (value: A) => unknown): Operator<A, A> {
  requireFunction(name, key);
  return stateful<A, A, Table<true>>(name, emptyTable, add => ({ own: seen, next }, value) => {
    const id = key(value);
    return !lookUp(seen, id) && store(seen, id, true) && add(next, value);
  });
}
