import { collectorOf } from '../../src/builders/folds/collector.js';
import { leafFold } from '../../src/builders/folds/leaf.js';
import { testOf } from '../../src/builders/functions/verdicts.js';
import type { Fold } from '../../src/kernel/fold.js';
import { mapStage } from '../../src/kernel/stage.js';
import type { Collector, Step } from '../../src/types/steps.js';

/** Gives the collector, for a test, that looks for an element that passes it and counts those before that. */
export function searching<R>(
  name: string,
  answer: (found: boolean, passed: number) => R,
): <A>(test: Step<A, unknown>) => Collector<A, R> {
  // One for all tests, by which a pipeline inside a callback gains.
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
