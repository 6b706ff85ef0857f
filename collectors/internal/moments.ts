import type { Collector } from '../../src/kernel/types.js';
import { leafCollector } from '../../src/steps/folds/collector.js';
import {
  addToSpread,
  copySpread,
  emptySpread,
  fitSpread,
  fitTerm,
  mergeSpreads,
  type Spread,
} from './spread.js';
import { addTo, copySum, emptySum, mergeSums, type Sum } from './sum.js';
import { requireNumber, termSelector } from './terms.js';

export interface Moments {
  readonly sum: Sum;
  readonly spread: Spread;
  min: number;
  max: number;
}

/** What `summarizing` and `deviation` share. */
export const momentsCollector = <A, R>(
  name: string,
  f: unknown,
  finish: (moments: Moments) => R,
): Collector<A, R> =>
  leafCollector<A, R, Moments, unknown>(name, {
    create: () => ({ sum: emptySum(), spread: emptySpread(), min: NaN, max: NaN }),
    select: termSelector(name, f),
    add: (moments, selected) => {
      const term = requireNumber(name, selected);
      addTo(moments.sum, term);
      fitTerm(moments.spread, term);
      addToSpread(moments.spread, term);
      widen(moments, term, term);
      return false;
    },
    finish,
    copy: copyMoments,
    merge: (left, right) => {
      mergeSums(left.sum, right.sum);
      fitSpread(left.spread, right.spread);
      mergeSpreads(left.spread, right.spread);
      widen(left, right.min, right.max);
      return left;
    },
  });

function copyMoments(to: Moments, from: Moments): Moments {
  copySum(to.sum, from.sum);
  copySpread(to.spread, from.spread);
  to.min = from.min;
  to.max = from.max;
  return to;
}

function widen(moments: Moments, min: number, max: number): void {
  if (min < moments.min || Number.isNaN(moments.min)) moments.min = min;
  if (max > moments.max || Number.isNaN(moments.max)) moments.max = max;
}

/** The sum of the squared distances from the mean, as scaled. It is `NaN` unless all terms are finite. */
export const squaresOf = ({ spread, min, max }: Moments): number =>
  Number.isFinite(min) && Number.isFinite(max) ? spread.squares : NaN;
