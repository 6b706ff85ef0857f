import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireFunction } from '../src/support/checks.js';
import { truthOf } from '../src/support/promises.js';
import type { Input } from '../src/types/inference.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Skips the leading elements that pass the test, and tests no more after that.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe([1, 5, 12, 3], dropWhile(n => n < 10), toArray()); // => [12, 3]
 * ```
 *
 * @public
 */
export function dropWhile<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Operator<Input<A, E>, E>;
export function dropWhile<A>(test: Condition<A>): Operator<A, A> {
  requireFunction('dropWhile', test);
  return statefulOperator<A, A, { hasBegun: boolean }>('dropWhile', {
    create: () => ({ hasBegun: false }),
    admit: (own, value) => (own.hasBegun ||= !truthOf('dropWhile', test(value))),
  });
}
