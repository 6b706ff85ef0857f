import type { Operator } from '../../src/kernel/types.js';
import { mapOperator } from '../../src/steps/operator.js';
import { statefulOperator } from '../../src/steps/stateful.js';
import { lookUp, tableOf, type Table } from '../../src/support/table.js';

export function byMembership<A>(
  name: string,
  others: Iterable<A>,
  key: (value: A) => unknown,
  wanted: boolean,
): Operator<A, A> {
  const keys = mapOperator(name, key)(others);
  return statefulOperator<A, A, { members: Table<true> | undefined }, unknown>(name, {
    create: () => ({ members: undefined }),
    select: key,
    admit: (own, id) => (lookUp((own.members ??= tableOf(keys)), id) !== undefined) === wanted,
  });
}
