import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/build/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { MOMENTS, type Moments } from './internal/moments.js';
import { squaresOf } from './internal/spread.js';
import { meanOf, totalOf } from './internal/sum.js';
import { termSelector } from './internal/terms.js';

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
 * infinite term the variance is `NaN`.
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
export function summarizing(): NonEmptyCollector<number, Summary>;
export function summarizing<A, E extends A = A>(
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, Summary>;
export function summarizing<A>(f?: Selector<A, number>): Collector<A, Option<Summary>> {
  requireAtMost('summarizing', 1, arguments);
  return leafCollector<A, Option<Summary>, Moments, unknown>('summarizing', {
    ...MOMENTS,
    select: termSelector('summarizing', f),
    finish: moments => (moments.sum.count ? some(summaryOf(moments)) : none),
  });
}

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
