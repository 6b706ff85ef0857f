import { testOf } from '../src/builders/functions/verdicts.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import type { Input } from '../src/types/inference.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Keeps the elements up to and including the first that passes the test, then closes the source.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @see `takeWhile` leaves out the element at which it stops.
 *
 * @example
 * ```ts
 * pipe([1, 5, 12, 3], takeUntil(n => n > 10), toArray()); // => [1, 5, 12]
 * ```
 *
 * @stops @public
 */
export function takeUntil<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Operator<Input<A, E>, E>;
export function takeUntil<A>(test: Condition<A>): Operator<A, A> {
  return statefulOperator<A, A, { hasEnded: boolean }, unknown>('takeUntil', {
    create: () => ({ hasEnded: false }),
    select: testOf('takeUntil', test),
    reads: 'selected',
    admit: (own, passes) => {
      own.hasEnded = !!passes;
      return true;
    },
    isDone: own => own.hasEnded,
  });
}
