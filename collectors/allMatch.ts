import { negation } from '../src/builders/functions/predicates.js';
import type { Collector, Condition } from '../src/types/steps.js';
import { searching } from './internal/searching.js';

/**
 * Whether every element passes the test. On no elements it is true.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe(range(0, Infinity), allMatch(n => n < 5)); // => false
 * ```
 *
 * @stops @merges @public
 */
export function allMatch<A, Result = never>(test: Condition<A, Result>): Collector<A, boolean> {
  return search(negation('allMatch', test));
}

const search = /* @__PURE__ */ searching('allMatch', found => !found);
