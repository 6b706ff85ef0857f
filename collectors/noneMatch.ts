import type { Collector, Condition } from '../src/types/steps.js';
import { searching } from './internal/searching.js';

/**
 * Whether no element passes the test. On no elements it is true.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe([1, 3], noneMatch(n => n % 2 === 0)); // => true
 * ```
 *
 * @stops @merges @public
 */
export function noneMatch<A, Result = never>(test: Condition<A, Result>): Collector<A, boolean> {
  return search(test);
}

const search = /* @__PURE__ */ searching('noneMatch', found => !found);
