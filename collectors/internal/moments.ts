import { addTo, copySum, emptySum, mergeSums, type Sum } from '../../src/support/sum.js';
import {
  addToSpread,
  copySpread,
  emptySpread,
  fitSpread,
  fitTerm,
  mergeSpreads,
  type Spread,
} from './spread.js';

export interface Moments {
  readonly sum: Sum;
  readonly spread: Spread;
  min: number;
  max: number;
}

export const emptyMoments = (): Moments => ({
  sum: emptySum(),
  spread: emptySpread(),
  min: NaN,
  max: NaN,
});

export function addToMoments(moments: Moments, term: number): void {
  addTo(moments.sum, term);
  fitTerm(moments.spread, term);
  addToSpread(moments.spread, term);
  widen(moments, term, term);
}

export function mergeMoments(left: Moments, right: Moments): Moments {
  mergeSums(left.sum, right.sum);
  fitSpread(left.spread, right.spread);
  mergeSpreads(left.spread, right.spread);
  widen(left, right.min, right.max);
  return left;
}

export function copyMoments(to: Moments, from: Moments): Moments {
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
