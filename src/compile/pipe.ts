import { stepAt } from '../build/forOneRun.js';
import type { pipe as mainPipe } from '../composition/pipe.js';
import { foldIn, NEEDS_NO_LOOP } from '../kernel/fold.js';
import { irOf } from '../kernel/ir.js';
import { isIndexed, viewOf } from '../kernel/iterable.js';
import { requireFunction } from '../support/checks.js';
import type { Step } from '../types/steps.js';
import { leadsToFlatten, type Thresholds, THRESHOLDS, warmingBackEnd } from './warming.js';

/** A `pipe` with a cache of its own. */
export function pipeWith(thresholds: Thresholds): typeof mainPipe {
  const backEnd = warmingBackEnd(thresholds);
  const apply = (value: unknown, step: Step<unknown, unknown>): unknown => {
    const fold = foldIn(step);
    if (!fold || !isIterable(value)) return step(value);
    if (isIndexed(value)) {
      const isShort = value.length < thresholds.short && !leadsToFlatten(fold);
      if (isShort || NEEDS_NO_LOOP in step) return step(value);
    }
    // As in the main `pipe`, a flow runs its steps in turn, so a plain function there gets a view.
    const ir = irOf(step);
    if (ir?.kind === 'chain') return inTurn(value, ir.steps as Step<unknown, unknown>[]);
    return backEnd.push(viewOf('pipe', value), fold);
  };
  const inTurn = (value: unknown, steps: readonly Step<unknown, unknown>[]): unknown => {
    for (let i = 0; i < steps.length; i++) {
      requireFunction('pipe', steps[i]);
      value = apply(value, stepAt(steps, i));
    }
    return value;
  };
  return ((value: unknown, ...steps: Step<unknown, unknown>[]) =>
    inTurn(value, steps)) as typeof mainPipe;
}

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';

/**
 * The main entry's `pipe`, with a generated loop for each busy pipeline in a browser too. On Node, Bun and
 * Deno, the main one does that already.
 *
 * @remarks
 * It has the same types, results, errors, order of callbacks and closing. A pipeline that ends in a
 * collector gets a generated loop once it has been given 50,000 elements, over one run or many.
 * Runs of fewer than 200 elements do not count. Nothing that you pass becomes source code, or is
 * kept alive. Where code generation is forbidden, it runs as the main `pipe`.
 *
 * @example
 * ```ts
 * import { pipe } from 'millrace/compile';
 *
 * pipe(range(0, 1_000_000), filter(n => n % 2 === 0), summing()); // => 249_999_500_000
 * ```
 *
 * @public
 */
export const pipe: typeof mainPipe = /* @__PURE__ */ pipeWith(THRESHOLDS);
