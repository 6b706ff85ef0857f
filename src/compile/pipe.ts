import { pipe as mainPipe } from '../composition/pipe.js';
import { foldIn } from '../kernel/foldMarks.js';
import { irOf } from '../kernel/ir.js';
import { isIndexed, viewOf } from '../kernel/iterable.js';
import { named } from '../kernel/stepNames.js';
import type { Step } from '../types/steps.js';
import { leadsToFlatten, THRESHOLDS, warmingBackEnd, type Thresholds } from './warming.js';

type AnyStep = Step<unknown, unknown>;

/** The main `pipe`, with a back end and a cache of its own. */
export function pipeWith(thresholds: Thresholds): typeof mainPipe {
  const backEnd = warmingBackEnd(thresholds);
  /** A collector that runs in this back end. A flow is taken apart, so that a plain function in it gets a view. */
  const generating = (step: AnyStep): AnyStep[] => {
    const fold = foldIn(Object(step));
    if (!fold) return [step];
    const ir = irOf(step);
    if (ir?.kind === 'chain') return (ir.steps as AnyStep[]).flatMap(generating);
    const gainsNothing = (value: unknown): boolean =>
      !isIterable(value) ||
      (isIndexed(value) && value.length < thresholds.short && !leadsToFlatten(fold));
    const collector = (value: unknown): unknown =>
      gainsNothing(value)
        ? step(value)
        : backEnd.push(viewOf('pipe', value as Iterable<unknown>), fold);
    return [named('pipe', collector)];
  };
  return ((value: unknown, ...steps: AnyStep[]) =>
    mainPipe(value, ...steps.flatMap(generating))) as typeof mainPipe;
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
