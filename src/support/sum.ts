/** A compensated sum: what plain addition gives, what it has rounded away, and the number of terms. */
export interface Sum {
  rounded: number;
  lost: number;
  count: number;
}

/**
 * V8 would take a plain 0 for an integer, check each addition to it, and then change the sum's shape. The
 * benchmark's "sum of integers" shows the cost.
 */
export const ZERO = -0;

export const emptySum = (): Sum => ({ rounded: ZERO, lost: ZERO, count: 0 });

export function copySum(to: Sum, from: Sum): Sum {
  to.rounded = from.rounded;
  to.lost = from.lost;
  to.count = from.count;
  return to;
}

const EMPTY = /* @__PURE__ */ emptySum();

export const clearSum = (sum: Sum): Sum => copySum(sum, EMPTY);

/** Knuth's two-sum, which finds the rounding error of an addition exactly and with no branch. */
export const errorOf = (a: number, b: number): number => {
  const sum = a + b;
  const added = sum - a;
  return a - (sum - added) + (b - added);
};

export const addTo = (sum: Sum, term: number): void => {
  sum.lost += errorOf(sum.rounded, term);
  sum.rounded += term;
  sum.count++;
};

export function mergeSums(left: Sum, right: Sum): Sum {
  addTo(left, right.rounded);
  left.lost += right.lost;
  left.count += right.count - 1;
  return left;
}

/** With an infinite term the correction is NaN, and plain addition has the answer. */
export const totalOf = ({ rounded, lost }: Sum): number =>
  Number.isFinite(lost) ? 0 + rounded + lost : rounded;

/**
 * The mean of the terms. To divide the rounded total would round twice, and could leave the
 * range of the terms, so the quotient is corrected by what remains of the sum.
 */
export function meanOf(sum: Sum): number {
  const { rounded, lost, count } = sum;
  const total = totalOf(sum);
  const quotient = total / count;
  // An exact total is rounded only once.
  if (lost === 0) return quotient;
  const remainder =
    total - quotient * count - errorOfProduct(quotient, count) + errorOf(rounded, lost);
  return Number.isFinite(remainder) ? quotient + remainder / count : quotient;
}

/** Dekker's product, which finds the rounding error of a multiplication exactly. */
function errorOfProduct(a: number, b: number): number {
  const highA = highHalfOf(a);
  const highB = highHalfOf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/** The first half of Veltkamp's split into two numbers of 26 bits, whose products are exact. */
function highHalfOf(value: number): number {
  // The largest numbers are scaled down for it, or they would overflow.
  const scale = Math.abs(value) > 2 ** 990 ? 2 ** 30 : 1;
  const spread = (value / scale) * (2 ** 27 + 1);
  return (spread - (spread - value / scale)) * scale;
}
