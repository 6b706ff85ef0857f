import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { collectorOf, foldOf } from '../src/builders/folds/collector.js';
import { routed } from '../src/builders/folds/routed.js';
import { testOf } from '../src/builders/functions/verdicts.js';
import { identity } from '../src/support/functions.js';
import type { Input, Narrow, Without } from '../src/types/inference.js';
import type { Collector, Condition } from '../src/types/steps.js';
import { toArray } from './toArray.js';

/**
 * Splits the elements into those that pass the test and the rest, and collects each side with a
 * downstream collector, by default in an array. A guard narrows both arrays.
 *
 * @remarks
 * It stops the source once both sides are done.
 *
 * @param test - The test for an element. Its result counts by its truth.
 * @param downstream - The collector for each side. By default, `toArray()`.
 *
 * @example
 * ```ts
 * pipe([5, 14, 9, 56], partitioningBy(n => n % 2 === 0)); // => [[14, 56], [5, 9]]
 * pipe([5, 14, 9], partitioningBy(n => n % 2 === 0, counting())); // => [1, 2]
 * ```
 *
 * @stops @buffers @merges @public
 */
export function partitioningBy<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Collector<Input<A, E>, [NoInfer<Narrow<E, B>>[], NoInfer<Without<E, B>>[]]>;
export function partitioningBy<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Collector<Input<A, E>, [E[], E[]]>;
export function partitioningBy<A, R, E extends A = A, Result = never>(
  test: Condition<A, Result>,
  downstream: Collector<NoInfer<Input<A, E>>, R>,
): Collector<Input<A, E>, [R, R]>;
export function partitioningBy<A>(
  test: Condition<A>,
  downstream: Collector<A, unknown> = toArray(),
): Collector<A, unknown[]> {
  const side = foldOf('partitioningBy', downstream);
  const route = {
    select: testOf('partitioningBy', test as Predicate<unknown>),
    positionOf: sideOf,
  };
  return collectorOf('partitioningBy', routed(route, [side, side], identity));
}

const sideOf = (passes: unknown): number => (passes ? 0 : 1);
