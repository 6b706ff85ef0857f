export interface Progression {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** Where a `range` carries its arguments, so that it can be split without being read. */
export const PROGRESSION: unique symbol = /* @__PURE__ */ Symbol.for('millrace.progression');

function hasTerm({ start, end, step }: Progression, index: number): boolean {
  return step > 0 ? start + index * step < end : start + index * step > end;
}

/** The terms whose positions are from `from` up to `to`. */
export function termsOf(progression: Progression, from: number, to: number): Iterable<number> {
  const { start, step } = progression;
  return {
    *[Symbol.iterator](): Iterator<number> {
      for (let i = from; i < to && hasTerm(progression, i); i++) yield start + i * step;
    },
  };
}

/**
 * The number of terms. Rounding can put the quotient to either side of it, so it is searched for.
 */
export function countTerms(progression: Progression): number {
  let [low, high] = [0, Number.MAX_SAFE_INTEGER];
  if (hasTerm(progression, high)) return Infinity;
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (hasTerm(progression, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
