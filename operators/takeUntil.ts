import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Input } from '../src/kernel/inference.js';
import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';
import { requireFunction } from '../src/support/checks.js';

/**
 * Keeps the elements up to and including the first that passes the test, then closes the source.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 5, 12, 3], takeUntil(n => n > 10), toArray()); // => [1, 5, 12]
 * ```
 *
 * @stops @public
 */
export function takeUntil<A, E extends A = A>(test: Predicate<A>): Operator<Input<A, E>, E>;
export function takeUntil<A>(test: Predicate<A>): Operator<A, A> {
  requireFunction('takeUntil', test);
  return stateful<A, A, void>(
    'takeUntil',
    () => {},
    add => (frame, value) => {
      // Tested first, as it is when a loop pulls the element.
      const isLast = !!test(value);
      return add(frame.next, value) || isLast;
    },
  );
}
