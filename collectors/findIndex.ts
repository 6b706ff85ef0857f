import type { Option } from 'fp-ts/lib/Option.js';
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { requireFunction } from '../src/kernel/checks.js';
import { collectorOf } from '../src/kernel/collector.js';
import { none, some } from '../src/kernel/option.js';
import type { Collector } from '../src/kernel/types.js';

/**
 * The position of the first element that passes the test, if there is one.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], findIndex(equals('b'))); // => O.some(1)
 * ```
 *
 * @stops @merges @public
 */
export function findIndex<A>(test: Predicate<A>): Collector<A, Option<number>> {
  return searching('findIndex', test, (found, passed) => (found ? some(passed) : none));
}

/** Looks for an element that passes the test, and counts those before it. */
export function searching<A, R>(
  name: string,
  test: Predicate<A>,
  answer: (found: boolean, passed: number) => R,
): Collector<A, R> {
  requireFunction(name, test);
  return collectorOf<A, R, { found: boolean; passed: number }>(name, {
    create: () => ({ found: false, passed: 0 }),
    add: (search, value) => {
      if (test(value)) search.found = true;
      else search.passed++;
      return search.found;
    },
    finish: ({ found, passed }) => answer(found, passed),
    merge: (left, right) => ({ found: right.found, passed: left.passed + right.passed }),
    isDone: search => search.found,
  });
}
