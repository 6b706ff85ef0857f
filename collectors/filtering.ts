import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { flowCollector } from '../src/builders/flow.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { Input, Narrow, Passed } from '../src/types/inference.js';
import type { Collector, Condition } from '../src/types/steps.js';

/**
 * Gives a collector only the elements that pass the test: `flow(filter(test), downstream)`. As a
 * downstream, it keeps a group in the result even if none of its elements pass.
 *
 * @param test - The test for an element. Its result counts by its truth.
 * @param downstream - The collector for the elements that pass.
 *
 * @see `filter` before a `groupingBy` drops a group that has no match, where this keeps it.
 *
 * @example
 * ```ts
 * pipe([1, 2, 13], groupingBy(n => n < 10, filtering(n => n % 2 === 0, counting())));
 * // => new Map([[true, 1], [false, 0]])
 * ```
 *
 * @stops @merges @public
 */
export function filtering<A, B extends A, R, E extends A = A>(
  test: Refinement<A, B>,
  downstream: Collector<Passed<Input<A, E>, B>, R>,
): Collector<Input<A, E>, R>;
// The same again, for a named downstream: TypeScript checks that before it knows `B`.
export function filtering<A, B extends A = never, R = unknown, E extends A = A>(
  test: Refinement<A, B>,
  downstream: Collector<NoInfer<Narrow<Input<A, E>, B>>, R>,
): Collector<Input<A, E>, R>;
export function filtering<A, R, E extends A = A, Result = never>(
  test: Condition<A, Result>,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
): Collector<Input<A, E>, R>;
export function filtering<A, R>(test: Condition<A>, downstream: Collector<A, R>): Collector<A, R> {
  return flowCollector('filtering', filterOperator('filtering', test), downstream);
}
