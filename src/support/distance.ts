/**
 * Compares the distance from `earlier` to `later` with a `span`: below 0 if it is shorter, above 0 if it
 * is longer. Decimals are rounded in binary, so that 1.2 - 0.2 is not quite 1. A difference that such
 * rounding explains counts as none, unless all three numbers are whole, and so exact.
 */
export function compareDistance(earlier: number, later: number, span: number): number {
  const excess = later - earlier - span;
  const rounding = (Number.EPSILON / 2) * (Math.abs(earlier) + Math.abs(later) + 2 * span);
  if (excess === 0 || Math.abs(excess) > rounding || rounding >= span / 2) return excess;
  return [earlier, later, span].every(Number.isInteger) ? excess : 0;
}
