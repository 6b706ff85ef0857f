import { collectorOf } from '../../src/builders/folds/collector.js';
import { selectorOf } from '../../src/builders/functions/selectors.js';
import type { Fold } from '../../src/kernel/fold.js';
import { foldIn } from '../../src/kernel/foldMarks.js';
import { mapStage } from '../../src/kernel/stage.js';
import { requireAtMost, requireNoArguments } from '../../src/support/checks.js';
import type { Collector } from '../../src/types/steps.js';

/** A collector of the elements, or of what the selector among the `args` gives for them. */
export function selecting<R>(
  name: string,
  args: IArguments,
  collector: Collector<unknown, R>,
): Collector<unknown, R> {
  const selector: unknown = args[0];
  if (selector === undefined) return collector;
  // In `pipe(xs, first)`, the source arrives here.
  if (typeof selector === 'object') requireNoArguments(name, args);
  requireAtMost(name, 1, args);
  const fold = foldIn(collector) as Fold<unknown, R>;
  return collectorOf(name, fold, mapStage(selectorOf(name, selector)));
}
