import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { converting, stateful } from '../../src/kernel/operator.js';
import type { Operator } from '../../src/kernel/types.js';
import { memberOf } from '../../src/support/table.js';

export function byMembership<A>(
  name: string,
  others: Iterable<A>,
  key: (value: A) => unknown,
  wanted: boolean,
): Operator<A, A> {
  const keys = converting(name, key)(others);
  return stateful<A, A, Predicate<unknown> | undefined>(
    name,
    () => undefined,
    add => (frame, value) => {
      const isMember = (frame.own ??= memberOf(keys));
      return isMember(key(value)) === wanted && add(frame.next, value);
    },
  );
}
