import type { Operator } from '../../src/kernel/types.js';
import { statefulOperator } from '../../src/steps/stateful.js';
import { requireFunction } from '../../src/support/checks.js';
import { isComposite } from '../../src/support/equality.js';
import { emptyTable, lookUp, store, type Table } from '../../src/support/table.js';

export function firstPerKey<A>(name: string, key: (value: A) => unknown): Operator<A, A> {
  requireFunction(name, key);
  return statefulOperator<A, A, Seen, unknown>(name, {
    create: () => ({ simple: new Set(), composite: undefined }),
    select: key,
    admit: isNew,
  });
}

interface Seen {
  /** A Set is smaller and quicker than a table's Map. */
  readonly simple: Set<unknown>;
  composite: Table<true> | undefined;
}

function isNew(seen: Seen, key: unknown): boolean {
  if (!isComposite(key)) return seen.simple.size < seen.simple.add(key).size;
  const table = (seen.composite ??= emptyTable());
  return lookUp(table, key) === undefined && store(table, key, true);
}
