import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { negation } from '../src/builders/functions/predicates.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { Input, Without } from '../src/types/inference.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Drops the elements that pass the test. A guard narrows the rest to what it excludes.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe([1, null, 3], reject(isNullish), map(n => n * 2), toArray()); // => [2, 6]
 * ```
 *
 * @merges @public
 */
export function reject<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Operator<Input<A, E>, Without<E, B>>;
export function reject<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Operator<Input<A, E>, E>;
export function reject<A>(test: Condition<A>): Operator<A, A> {
  return filterOperator('reject', negation('reject', test));
}
