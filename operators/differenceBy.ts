import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { memberOf } from '../src/kernel/equality.js';
import { converting, stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Keeps the elements whose key is absent from `others`. Duplicates stay.
 *
 * @remarks
 * Keys compare by the equality rule. Linear time: each run reads `others` once, at its first
 * element, and holds their keys.
 *
 * @example
 * ```ts
 * pipe([{ id: 1 }, { id: 2 }], differenceBy([{ id: 2 }], x => x.id), toArray()); // => [{ id: 1 }]
 * ```
 *
 * @buffers @public
 */
export function differenceBy<A, B = A>(
  others: Iterable<B>,
  key: (value: NoInfer<A> | B) => unknown,
): Operator<A, A>;
export function differenceBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A>;
export function differenceBy<A>(others: Iterable<A>, key: (value: A) => unknown): Operator<A, A> {
  return byMembership('differenceBy', others, key, false);
}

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
