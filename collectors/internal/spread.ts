import { ZERO } from './sum.js';

/** The count and the mean of some terms, and how far they lie from it. */
export interface Spread {
  count: number;
  /** The first term. The mean is kept as `offset` from it, so that large terms cost no precision. */
  origin: number;
  offset: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

export const emptySpread = (): Spread => ({ count: 0, origin: ZERO, offset: ZERO, squares: ZERO });

/**
 * Takes in a group of terms by Chan's formula, which for one term is Welford's. It gives the distance
 * from the earlier mean to the group's.
 */
function absorb(
  spread: Spread,
  count: number,
  origin: number,
  offset: number,
  squares: number,
): number {
  if (!spread.count) spread.origin = origin;
  const distance = origin - spread.origin + (offset - spread.offset);
  const share = count / (spread.count + count);
  spread.squares += squares + distance * distance * spread.count * share;
  spread.offset += distance * share;
  spread.count += count;
  return distance;
}

/** Gives the distance, as `absorb` does. */
export const addToSpread = (spread: Spread, term: number): number => absorb(spread, 1, term, 0, 0);

/** Gives the distance, as `absorb` does. */
export const mergeSpreads = (left: Spread, { count, origin, offset, squares }: Spread): number =>
  count ? absorb(left, count, origin, offset, squares) : 0;
