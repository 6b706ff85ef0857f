import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import { meanOf, totalOf } from '../src/support/sum.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addToMoments,
  copyMoments,
  emptyMoments,
  mergeMoments,
  type Moments,
} from './internal/moments.js';
import { squaresOf } from './internal/spread.js';
import { termsOf } from './internal/terms.js';

/**
 * The statistics that `summarizing` gives. `variance` is that of the population.
 *
 * @public
 */
export interface Summary {
  readonly count: number;
  readonly sum: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly variance: number;
}

/**
 * The count, sum, minimum, maximum, mean and variance of the elements, or of a number derived from
 * each. It is `none` for no elements.
 *
 * @remarks
 * Adds as `summing` does. The variance is stable for large values that are close together. A `NaN`
 * spoils the sum, mean and variance, but never wins `min` or `max` over a real number. With an
 * infinite term the variance is `NaN`. It skips `null` and `undefined`, and does not count them.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([2, 4, 6, 8], summarizing());
 * // => some({ count: 4, sum: 20, min: 2, max: 8, mean: 5, variance: 5 })
 * ```
 *
 * @merges @public
 */
export function summarizing<A extends Optional<number> = number>(): NonEmptyCollector<
  A,
  Summary,
  NoInfer<A>
>;
export function summarizing<A, E extends A = A>(
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, Summary>;
export function summarizing<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, Option<Summary>>;
export function summarizing<A>(f?: unknown): Collector<A, Option<Summary>> {
  requireAtMost('summarizing', 1, arguments);
  const { select, holdsTerm } = termsOf<A>('summarizing', f);
  return leafCollector<A, Option<Summary>, Moments, unknown>('summarizing', {
    create: emptyMoments,
    select,
    reads: 'selected',
    add: (moments, term) => {
      if (typeof term === 'number') addToMoments(moments, term);
      else if (holdsTerm(term)) addToMoments(moments, term.value);
      return false;
    },
    merge: mergeMoments,
    loop: { copy: copyMoments },
    canGoOn: true,
    sliding: { clear: moments => copyMoments(moments, EMPTY) },
    finish: moments => (moments.sum.count ? some(summaryOf(moments)) : none),
  });
}

const EMPTY = /* @__PURE__ */ emptyMoments();

function summaryOf(moments: Moments): Summary {
  const { sum, min, max, spread } = moments;
  const { count } = sum;
  return {
    count,
    sum: totalOf(sum),
    min,
    max,
    mean: meanOf(sum),
    variance: squaresOf(spread) / count / spread.scale / spread.scale,
  };
}
