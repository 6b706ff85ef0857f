import { foldOfSteps } from '../builders/flow.js';
import { collectorOf } from '../builders/folds/collector.js';
import type { flow } from '../composition/flow.js';
import type { Fold } from '../kernel/fold.js';
import { FOLD } from '../kernel/foldMarks.js';
import { isIndexed, viewOf } from '../kernel/iterable.js';
import { loop, run } from '../kernel/run.js';
import { named } from '../kernel/stepNames.js';
import type { Collector, Step } from '../types/steps.js';
import { Plan } from './plan.js';
import { runIndexed, runTerms } from './spans.js';
import { templateOf } from './template.js';

/**
 * A `flow` that ends in a collector, run by a loop of its own so that V8 can inline every step and
 * callback. Build it once, and call it often or on much data.
 *
 * @remarks
 * It is typed as `flow` is, and gives the same results. A plain function among the steps gets an
 * array. Nothing that you pass becomes source code. Where code generation is forbidden, it runs as
 * `flow`.
 *
 * @example
 * ```ts
 * const sumOfEven = compile(filter((n: number) => n % 2 === 0), summing());
 * sumOfEven([1, 2, 3, 4]); // => 6
 * ```
 *
 * @public
 */
export const compile: typeof flow = ((
  ...steps: Step<never, unknown>[]
): Collector<unknown, unknown> => {
  const closures = foldOfSteps('compile', steps);
  const plan = new Plan(closures);
  const loops = templateOf(plan)?.(plan.parameters);
  if (!loops) return collectorOf('compile', closures);

  // Its `add` also serves where it is a downstream, or follows the stages of a view.
  const fold: Fold = { ...closures, add: loops.add };
  const collector = (source: Iterable<unknown>): unknown => {
    const view = viewOf('compile', source);
    return run(view, fold, (fused, state) => {
      if (view.stage) loop(fused, state);
      else if (view.progression) runTerms(loops, view.progression, 0, state);
      else if (isIndexed(source)) runIndexed(loops, source, 0, state);
      else loops.iterator(source, state);
    });
  };
  return Object.assign(named('compile', collector), { [FOLD]: fold });
}) as typeof flow;
