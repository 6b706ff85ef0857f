import type { Predicate } from 'fp-ts/lib/Predicate.js';
import {
  areNumbers,
  areStrings,
  comparableWith,
  comparison,
  type Bound,
  type Comparable,
} from './bounds.js';

/**
 * Holds for values less than or equal to the bound.
 *
 * @remarks
 * Compares as `gt` does.
 *
 * @param bound - A number, a bigint, a string or a Date.
 *
 * @example
 * ```ts
 * pipe([1, 5, null, 10], filter(lte(5)), toArray()); // => [1, 5]
 * ```
 *
 * @public
 */
export function lte<B extends Bound>(bound: B): Predicate<Comparable<B>>;
export function lte(bound: Bound): Predicate<unknown> {
  const isComparable = comparableWith('lte', bound);
  return comparison(
    value =>
      areNumbers(value, bound)
        ? value <= bound
        : (areStrings(value, bound) || isComparable(value)) && value <= bound,
    { operator: '<=', bound },
  );
}
