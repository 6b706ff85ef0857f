import { leafCollector } from '../../src/builders/folds/collector.js';
import { testOf } from '../../src/builders/functions/verdicts.js';
import type { Collector, Step } from '../../src/types/steps.js';

/** Looks for an element that passes the test, and counts those before it. */
export function searching<A, R>(
  name: string,
  test: Step<A, unknown>,
  answer: (found: boolean, passed: number) => R,
): Collector<A, R> {
  return leafCollector<A, R, { found: boolean; passed: number }, unknown>(name, {
    create: () => ({ found: false, passed: 0 }),
    select: testOf(name, test),
    reads: 'selected',
    add: (search, passes) => {
      if (passes) search.found = true;
      else search.passed++;
      return search.found;
    },
    finish: ({ found, passed }) => answer(found, passed),
    merge: (left, right) => ({ found: right.found, passed: left.passed + right.passed }),
    isDone: search => search.found,
  });
}
