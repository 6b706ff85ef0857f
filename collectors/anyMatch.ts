import type { Collector, Condition } from '../src/types/steps.js';
import { searching } from './internal/searching.js';

/**
 * Whether any element passes the test. On no elements it is false.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe(range(0, Infinity), anyMatch(n => n > 5)); // => true
 * ```
 *
 * @stops @merges @public
 */
export function anyMatch<A, Result = never>(test: Condition<A, Result>): Collector<A, boolean> {
  return search(test);
}

const search = /* @__PURE__ */ searching('anyMatch', found => found);
