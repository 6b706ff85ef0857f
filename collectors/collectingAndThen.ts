import { flowCollector } from '../src/builders/flow.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Applies a function to a collector's result: `flow(collector, f)`.
 *
 * @param collector - The collector to run.
 * @param f - What to do with its result.
 *
 * @example
 * ```ts
 * pipe([1, 2, 1], collectingAndThen(toSet(), set => set.size)); // => 2
 * ```
 *
 * @stops @merges @public
 */
export function collectingAndThen<A, R, T>(
  collector: Collector<A, R>,
  f: (result: R) => T,
): Collector<A, T> {
  return flowCollector('collectingAndThen', collector, f);
}
