import type { Option } from 'fp-ts/lib/Option.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { testOf } from '../src/builders/functions/verdicts.js';
import type { Fold } from '../src/kernel/fold.js';
import { filterStage } from '../src/kernel/stage.js';
import type { Input, Narrow } from '../src/types/inference.js';
import type { Collector, Condition } from '../src/types/steps.js';
import { FIRST } from './internal/first.js';

/**
 * The first element that passes the test, if there is one. A guard narrows it.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe([1, 8, 9], find(n => n > 5)); // => some(8)
 * ```
 *
 * @stops @merges @public
 */
export function find<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Collector<Input<A, E>, Option<Narrow<E, B>>>;
export function find<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Collector<Input<A, E>, Option<E>>;
export function find<A>(test: Condition<A>): Collector<A, Option<A>> {
  return collectorOf('find', FIRST as Fold<never, Option<A>>, filterStage(testOf('find', test)));
}
