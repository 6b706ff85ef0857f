import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { testOf } from '../src/builders/functions/verdicts.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import type { Input, Narrow } from '../src/types/inference.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Keeps the leading elements that pass the test, then closes the source. A guard narrows them.
 *
 * @remarks
 * It reads one element past the last that it keeps. Constant memory.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @see `takeUntil` stops at the first match, and keeps that element.
 *
 * @example
 * ```ts
 * pipe([1, 5, 12, 3], takeWhile(n => n < 10), toArray()); // => [1, 5]
 * ```
 *
 * @stops @public
 */
export function takeWhile<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Operator<Input<A, E>, Narrow<E, B>>;
export function takeWhile<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Operator<Input<A, E>, E>;
export function takeWhile<A>(test: Condition<A>): Operator<A, A> {
  return statefulOperator<A, A, { isTaking: boolean }, unknown>('takeWhile', {
    create: () => ({ isTaking: true }),
    select: testOf('takeWhile', test),
    reads: 'selected',
    admit: (own, passes) => (own.isTaking = !!passes),
    isDone: own => !own.isTaking,
  });
}
