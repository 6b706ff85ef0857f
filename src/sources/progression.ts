import type { Progression } from '../kernel/view.js';

export function hasTerm({ start, end, step }: Progression, index: number): boolean {
  return step > 0 ? start + index * step < end : start + index * step > end;
}

/** The number of terms. Rounding can put the quotient to either side of it, and then it is searched for. */
export function countTerms(progression: Progression): number {
  const guess = Math.ceil((progression.end - progression.start) / progression.step);
  const isInRange = guess > 0 && guess <= Number.MAX_SAFE_INTEGER;
  if (isInRange && hasTerm(progression, guess - 1) && !hasTerm(progression, guess)) return guess;
  let [low, high] = [0, Number.MAX_SAFE_INTEGER];
  if (hasTerm(progression, high)) return Infinity;
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (hasTerm(progression, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
