import type { Option } from 'fp-ts/lib/Option.js';
import type { Selector } from '../src/kernel/names.js';
import type { Collector } from '../src/kernel/types.js';
import { leafCollector } from '../src/steps/collector.js';
import { none, some } from '../src/support/option.js';
import { addTo, emptySum, meanOf, mergeSums, totalOf, ZERO, type Sum } from './internal/sum.js';
import { requireNumber, termSelector } from './internal/terms.js';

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
 * The count, sum, least, greatest, mean and variance of the elements, or of a number derived from
 * each, if there are any.
 *
 * @remarks
 * Adds as `summing` does. The variance is stable for large values that are close together. A `NaN`
 * spoils the sum, mean and variance, but never wins `min` or `max` over a real number. With an
 * infinite term the variance is `NaN`.
 *
 * @example
 * ```ts
 * pipe([2, 4, 6, 8], summarizing());
 * // => some({ count: 4, sum: 20, min: 2, max: 8, mean: 5, variance: 5 })
 * ```
 *
 * @merges @public
 */
export function summarizing(): Collector<number, Option<Summary>>;
export function summarizing<A>(f: Selector<A, number>): Collector<A, Option<Summary>>;
export function summarizing<A>(f?: Selector<A, number>): Collector<A, Option<Summary>> {
  return leafCollector<A, Option<Summary>, Moments, unknown>('summarizing', {
    create: () => ({
      count: 0,
      sum: emptySum(),
      min: NaN,
      max: NaN,
      origin: ZERO,
      offset: ZERO,
      squares: ZERO,
    }),
    select: termSelector('summarizing', f),
    add: addTerm,
    finish: moments => (moments.count ? some(summaryOf(moments)) : none),
    merge: (left, right) => {
      mergeSums(left.sum, right.sum);
      widen(left, right.min, right.max);
      if (right.count) absorb(left, right.count, right.origin, right.offset, right.squares);
      return left;
    },
  });
}

interface Moments {
  count: number;
  readonly sum: Sum;
  min: number;
  max: number;
  /**
   * The first term. The mean is kept as `offset` from it, so that large terms cost no precision.
   */
  origin: number;
  offset: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

function addTerm(moments: Moments, selected: unknown): boolean {
  const term = requireNumber('summarizing', selected);
  addTo(moments.sum, term);
  widen(moments, term, term);
  absorb(moments, 1, term, 0, 0);
  return false;
}

function summaryOf({ count, sum, min, max, squares }: Moments): Summary {
  const total = totalOf(sum);
  const areTermsFinite = Number.isFinite(min) && Number.isFinite(max) && !Number.isNaN(total);
  // Of finite terms, the squares can only be NaN by an overflow.
  const variance = !areTermsFinite ? NaN : Number.isNaN(squares) ? Infinity : squares / count;
  return { count, sum: total, min, max, mean: meanOf(sum), variance };
}

function widen(moments: Moments, min: number, max: number): void {
  if (min < moments.min || Number.isNaN(moments.min)) moments.min = min;
  if (max > moments.max || Number.isNaN(moments.max)) moments.max = max;
}

/** Takes in a group of terms by Chan's formula, which for one term is Welford's. */
function absorb(
  moments: Moments,
  count: number,
  origin: number,
  offset: number,
  squares: number,
): void {
  if (!moments.count) moments.origin = origin;
  const distance = origin - moments.origin + (offset - moments.offset);
  const share = count / (moments.count + count);
  moments.squares += squares + distance * distance * moments.count * share;
  moments.offset += distance * share;
  moments.count += count;
}
