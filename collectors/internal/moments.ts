import type { Leaf } from '../../src/kernel/logic.js';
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
import { requireNumber } from './terms.js';

export interface Moments {
  readonly sum: Sum;
  readonly spread: Spread;
  min: number;
  max: number;
}

/** The logic of `summarizing`, but for its `select` and its `finish`. */
export const MOMENTS: Omit<Leaf<unknown, unknown, Moments>, 'finish'> = {
  create: () => ({ sum: emptySum(), spread: emptySpread(), min: NaN, max: NaN }),
  add: (moments, selected) => {
    const term = requireNumber('summarizing', selected);
    addTo(moments.sum, term);
    fitTerm(moments.spread, term);
    addToSpread(moments.spread, term);
    widen(moments, term, term);
    return false;
  },
  copy: copyMoments,
  merge: (left, right) => {
    mergeSums(left.sum, right.sum);
    fitSpread(left.spread, right.spread);
    mergeSpreads(left.spread, right.spread);
    widen(left, right.min, right.max);
    return left;
  },
};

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
