import { ZERO } from '../../src/support/sum.js';

/**
 * The count and the mean of some terms, and how far they lie from it. The terms are multiplied by `scale`,
 * so that their squares neither overflow nor vanish. It is a power of two, and so costs no precision.
 */
export interface Spread {
  count: number;
  scale: number;
  /** The first term. The mean is kept as `offset` from it, so that large terms cost no precision. */
  origin: number;
  offset: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

/** The scale starts at this, and falls by it while a scaled term is above `LIMIT`: to 1 for usual terms. */
const STEP = 4.149515568880993e180; // 2 ** 600
const LIMIT = 1e130;

export const emptySpread = (): Spread => ({
  count: 0,
  scale: STEP,
  origin: ZERO,
  offset: ZERO,
  squares: ZERO,
});

export function copySpread(to: Spread, from: Spread): Spread {
  to.count = from.count;
  to.scale = from.scale;
  to.origin = from.origin;
  to.offset = from.offset;
  to.squares = from.squares;
  return to;
}

/** Lowers the scale if a term needs that, and gives the factor by which it fell. */
export function fitTerm(spread: Spread, term: number): number {
  let { scale } = spread;
  while (Math.abs(term) * scale > LIMIT && Number.isFinite(term)) scale /= STEP;
  return scale === spread.scale ? 1 : rescale(spread, scale);
}

/** As `fitTerm`, for the terms of another spread. */
export const fitSpread = (spread: Spread, { scale }: Spread): number =>
  scale < spread.scale ? rescale(spread, scale) : 1;

function rescale(spread: Spread, scale: number): number {
  const factor = scale / spread.scale;
  spread.scale = scale;
  spread.origin *= factor;
  spread.offset *= factor;
  spread.squares = spread.squares * factor * factor;
  return factor;
}

/** A number times one scale and over another, with no overflow on the way. */
export function rescaled(value: number, times: number, over: number): number {
  return times === over ? value : (value * times) / over;
}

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

/** Adds a term that fits. It gives the distance, as `absorb` does. */
export const addToSpread = (spread: Spread, term: number): number =>
  absorb(spread, 1, term * spread.scale, 0, 0);

/** Adds the terms of a spread that fits. It gives the distance, as `absorb` does. */
export function mergeSpreads(left: Spread, right: Spread): number {
  const { count, origin, offset, squares } = right;
  const factor = left.scale / right.scale;
  return count
    ? absorb(left, count, origin * factor, offset * factor, squares * factor * factor)
    : 0;
}

/** The sum of the squared distances from the mean, as scaled. It is `NaN` unless all terms are finite. */
export const squaresOf = ({ offset, squares }: Spread): number =>
  Number.isFinite(offset) ? squares : NaN;
