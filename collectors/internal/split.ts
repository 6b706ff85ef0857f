import { insert, removeRoot } from '../../src/support/heap.js';
import { interpolated, positionOfShare } from './shares.js';

/** The terms so far, in two heaps that meet at a quantile. A new term takes logarithmic time. */
export interface Split {
  /** The lower terms, negated, so that the root is the greatest of them. */
  readonly lower: number[];
  readonly upper: number[];
  hasNaN: boolean;
}

export const emptySplit = (): Split => ({ lower: [], upper: [], hasNaN: false });

const isLess = (a: number, b: number): boolean => a < b;

/** Takes in the terms that it has not seen yet, and gives the quantile of all. */
export function quantileBySplit(split: Split, terms: readonly number[], share: number): number {
  const { lower, upper } = split;
  for (let at = lower.length + upper.length; at < terms.length; at++) {
    const term = terms[at];
    split.hasNaN ||= Number.isNaN(term);
    if (term < -lower[0]) insert(lower, -term, isLess);
    else insert(upper, term, isLess);
  }
  if (split.hasNaN) return NaN;
  const position = positionOfShare(share, terms.length);
  const count = Math.floor(position) + 1;
  while (lower.length < count) moveRoot(upper, lower);
  while (lower.length > count) moveRoot(lower, upper);
  return interpolated(position, at => (at < count ? -lower[0] : upper[0]));
}

function moveRoot(from: number[], to: number[]): void {
  insert(to, -from[0], isLess);
  removeRoot(from, isLess);
}
