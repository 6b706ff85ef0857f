import type { Step } from '../../src/kernel/types.js';
import { fail, requireFunction } from '../../src/support/checks.js';

/** A compensated sum: what plain addition gives, and what it has rounded away. */
export interface Sum {
  rounded: number;
  lost: number;
}

export const emptySum = (): Sum => ({ rounded: 0, lost: 0 });

/** Knuth's two-sum, which finds the rounding error of an addition exactly and with no branch. */
export function addTo(sum: Sum, term: number): void {
  const before = sum.rounded;
  const after = before + term;
  const added = after - before;
  sum.lost += before - (after - added) + (term - added);
  sum.rounded = after;
}

export function mergeSums(left: Sum, right: Sum): Sum {
  addTo(left, right.rounded);
  left.lost += right.lost;
  return left;
}

/** With an infinite term the correction is NaN, and plain addition has the answer. */
export const totalOf = ({ rounded, lost }: Sum): number =>
  Number.isFinite(lost) ? rounded + lost : rounded;

/**
 * The mean of `count` terms. To divide the rounded total would round twice, and could leave the
 * range of the terms, so the quotient is corrected by what remains of the sum.
 */
export function meanOf(sum: Sum, count: number): number {
  const quotient = totalOf(sum) / count;
  const remainder = { ...sum };
  for (const a of halvesOf(quotient)) for (const b of halvesOf(count)) addTo(remainder, -a * b);
  const correction = totalOf(remainder) / count;
  return Number.isFinite(correction) ? quotient + correction : quotient;
}

/** Veltkamp's split into two numbers of 26 bits, whose products are exact. */
function halvesOf(value: number): [number, number] {
  // The largest numbers are scaled down for it, or they would overflow.
  const scale = Math.abs(value) > 2 ** 990 ? 2 ** 30 : 1;
  const spread = (value / scale) * (2 ** 27 + 1);
  const high = (spread - (spread - value / scale)) * scale;
  return [high, value - high];
}

/** Checks the selector of a collector of numbers, which may be left out. */
export function termSelector<A>(
  name: string,
  f: Step<A, number> | undefined,
): Step<A, unknown> | undefined {
  if (f !== undefined) requireFunction(name, f);
  return f;
}

export const requireNumber = (name: string, term: unknown): number =>
  typeof term === 'number' ? term : fail(name, 'a number', term);
