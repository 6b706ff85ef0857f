import { fail } from '../../src/support/checks.js';

/** One share from 0 to 1, or a tuple of them. */
export type Shares = number | readonly number[];

export type Quantiles<P> = P extends number ? number : { -readonly [I in keyof P]: number };

/** Checks the shares, and gives them as a list, with the way back to the form that they had. */
export function sharesOf(
  name: string,
  p: Shares,
): { shares: number[]; shape: (values: number[]) => Shares } {
  const isTuple = Array.isArray(p);
  const shares = Array.from(isTuple ? p : [p], (share: unknown) =>
    typeof share === 'number' && share >= 0 && share <= 1
      ? share
      : fail(name, 'a share from 0 to 1', share, RangeError),
  );
  return { shares, shape: values => (isTuple ? values : values[0]) };
}

/** Where a share lies among so many terms. One that is whole but for rounding, as 0.55 * 100 is, is whole. */
export function positionOfShare(share: number, count: number): number {
  const position = share * (count - 1);
  const whole = Math.round(position);
  return Math.abs(position - whole) <= whole * Number.EPSILON ? whole : position;
}

/** The number at a position that may lie between those of two terms. */
export function interpolated(position: number, termAt: (position: number) => number): number {
  const [low, high] = [termAt(Math.floor(position)), termAt(Math.ceil(position))];
  if (low === high) return low;
  const [gap, share] = [high - low, position % 1];
  return Number.isFinite(gap) ? low + gap * share : low * (1 - share) + high * share;
}
