import { composite } from '../src/kernel/chain.js';
import type { Collector } from '../src/kernel/types.js';

/**
 * Applies a function to a collector's result: `flow(collector, f)`.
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
  return composite('collectingAndThen', collector, f);
}
