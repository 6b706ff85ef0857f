import type { flow } from '../composition/flow.js';
import { chain, composite, plan } from '../kernel/chain.js';
import { isIndexed } from '../kernel/source.js';
import type { Collector, Step } from '../kernel/types.js';
import { stack } from '../kernel/view.js';
import { requireIterable } from '../support/checks.js';
import { rethrow } from '../support/closing.js';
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
  const { stages, fold: last } = plan('compile', steps);
  const split = stages.findIndex(stage => stage.wrap);
  const head = split < 0 ? stages : stages.slice(0, split);
  const fold = stack(stages.slice(head.length), last);
  const loop = generateLoop(head, fold.add);
  if (!loop) return composite('compile', ...steps);

  return chain('compile', steps, (source: Iterable<unknown>) => {
    requireIterable('compile', source);
    const state = fold.create();
    try {
      if (fold.isDone?.(state)) source[Symbol.iterator]().return?.();
      else loop(source, state, isIndexed(source));
      return fold.finish(state);
    } catch (error) {
      return rethrow(error, () => fold.release?.(state));
    }
  });
}) as typeof flow;
