import type { flow } from '../composition/flow.js';
import { FOLD } from '../kernel/fold.js';
import type { Collector, Step } from '../kernel/types.js';
import { viewIn } from '../kernel/view.js';
import { isIndexed, viewOf } from '../run/iterable.js';
import { loop, push } from '../run/push.js';
import { foldOfSteps } from '../steps/flow.js';
import { generateLoop } from './generateLoop.js';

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
  const whole = foldOfSteps('compile', steps);
  const generated = generateLoop([], whole.add);
  const collector = (source: Iterable<unknown>): unknown =>
    push(viewOf('compile', source), whole, (fused, state) => {
      if (!generated || viewIn(source)) loop(fused, state);
      else generated(source, state, isIndexed(source));
    });
  return Object.assign(collector, { [FOLD]: whole });
}) as typeof flow;
