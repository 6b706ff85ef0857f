import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { IfMarked, Truthy, TruthyMark, Unmarked } from '../src/predicates/isTruthy.js';
import type { Input, Narrow } from '../src/types/inference.js';
import type { Condition, NoIndex, Operator, Unary, Verdict } from '../src/types/steps.js';

/**
 * Keeps the elements that pass the test. A guard narrows them.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @see `filterBy` tests one property, and `onlyTypes` a class. `filtering` filters for one collector.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4], filter(n => n % 2 === 0), toArray()); // => [2, 4]
 * ```
 *
 * @merges @public
 */
export function filter<A, B extends A = A & TruthyMark, E extends A = A>(
  test: Refinement<A, B>,
  ...none: IfMarked<B>
): Operator<Input<A, E>, Unmarked<Narrow<E, B>>>;
export function filter<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Operator<Input<A, E>, Narrow<E, B>>;
export function filter<A>(test: BooleanConstructor): Operator<A, Truthy<A>>;
export function filter<A, E extends A = A, Result = never>(
  test: Unary<A, Verdict<Result>, NoIndex>,
): Operator<Input<A, E>, E>;
export function filter<A>(test: Condition<A>): Operator<A, A> {
  return filterOperator('filter', test);
}
