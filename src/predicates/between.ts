import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isUnordered } from '../keys/sortOrder.js';
import { fail } from '../support/checks.js';
import {
  areNumbers,
  areStrings,
  comparableWith,
  comparison,
  type Bound,
  type Comparable,
} from './bounds.js';

/**
 * Holds for values from `low` to `high`, both included. If `low` is above `high`, it never holds.
 *
 * @remarks
 * Compares as `gt` does.
 *
 * @param low - The least value that passes.
 * @param high - The greatest value that passes.
 *
 * @example
 * ```ts
 * pipe([1, 5, 10, 11], filter(between(5, 10)), toArray()); // => [5, 10]
 * ```
 *
 * @public
 */
export function between<B extends Bound>(
  low: B,
  high: NonNullable<Comparable<NoInfer<B>>>,
): Predicate<Comparable<B>>;
export function between(low: Bound, high: Bound): Predicate<unknown> {
  const isComparable = comparableWith('between', low);
  if (!isComparable(high) || isUnordered(high)) fail('between', 'an upper bound', high);
  return comparison(
    value =>
      areNumbers(value, low)
        ? value >= low && value <= high
        : (areStrings(value, low) || isComparable(value)) && value >= low && value <= high,
    { operator: '>=', bound: low },
    { operator: '<=', bound: high },
  );
}
