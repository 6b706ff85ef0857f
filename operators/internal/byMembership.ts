import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Operator } from '../../src/kernel/types.js';
import { mapOperator } from '../../src/steps/operator.js';
import { statefulOperator } from '../../src/steps/stateful.js';
import { memberOf } from '../../src/steps/tests.js';
import { copyOfKey } from '../../src/support/snapshot.js';

export function byMembership<A>(
  name: string,
  others: Iterable<A>,
  key: (value: A) => unknown,
  wanted: boolean,
): Operator<A, A> {
  const keys = mapOperator(name, key)(others);
  return statefulOperator<A, A, { isMember: Predicate<unknown> | undefined }, unknown>(name, {
    create: () => ({ isMember: undefined }),
    select: key,
    admit: (own, id) => {
      if (own.isMember === undefined) {
        // The keys of the others may be made in the same array or Date.
        id = copyOfKey(id);
        own.isMember = memberOf(keys);
      }
      return own.isMember(id) === wanted;
    },
  });
}
