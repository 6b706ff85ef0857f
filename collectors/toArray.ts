import { collectorOf } from '../src/builders/folds/collector.js';
import { ARRAY_FOLD } from '../src/kernel/arrayFold.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';

// One for all callers, which the benchmark's "ten elements" shows to be worth it.
const TO_ARRAY = /* @__PURE__ */ collectorOf('toArray', ARRAY_FOLD);

/**
 * Collects the elements in a new array.
 *
 * @example
 * ```ts
 * pipe(new Set([1, 2]), toArray()); // => [1, 2]
 * ```
 *
 * @buffers @merges @public
 */
export function toArray<A>(none?: never): Collector<A, A[]>;
export function toArray<A>(): Collector<A, A[]> {
  requireNoArguments('toArray', arguments);
  return TO_ARRAY as Collector<A, A[]>;
}
