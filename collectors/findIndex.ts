import type { Option } from 'fp-ts/lib/Option.js';
import { none, some } from '../src/support/option.js';
import type { Collector, Condition } from '../src/types/steps.js';
import { searching } from './internal/searching.js';

/**
 * The position of the first element that passes the test, if there is one.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], findIndex(equals('b'))); // => some(1)
 * ```
 *
 * @stops @merges @public
 */
export function findIndex<A, Result = never>(
  test: Condition<A, Result>,
): Collector<A, Option<number>> {
  return search(test);
}

const search = /* @__PURE__ */ searching('findIndex', (found, passed) =>
  found ? some(passed) : none,
);
