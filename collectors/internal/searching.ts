import { collectorOf } from '../../src/builders/folds/collector.js';
import { leafFold } from '../../src/builders/folds/leaf.js';
import { testOf } from '../../src/builders/functions/verdicts.js';
import type { Fold } from '../../src/kernel/fold.js';
import { mapStage } from '../../src/kernel/stage.js';
import type { Collector, Step } from '../../src/types/steps.js';

/** Gives the function that makes a collector of a test. That looks for a match, and counts the elements before it. */
export function searching<R>(
  name: string,
  answer: (found: boolean, passed: number) => R,
): <A>(test: Step<A, unknown>) => Collector<A, R> {
  // All tests share the fold, which makes a pipeline inside a callback quicker to build.
  const fold = leafFold<unknown, R, { found: boolean; passed: number }>(name, {
    create: () => ({ found: false, passed: 0 }),
    add: (search, passes) => {
      if (passes) search.found = true;
      else search.passed++;
      return search.found;
    },
    finish: ({ found, passed }) => answer(found, passed),
    merge: (left, right) => ({ found: right.found, passed: left.passed + right.passed }),
    isDone: search => search.found,
  }) as Fold<unknown, R>;
  return test => collectorOf(name, fold, mapStage(testOf(name, test)));
}
