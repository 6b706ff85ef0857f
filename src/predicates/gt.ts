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
 * Holds for values greater than the bound.
 *
 * @remarks
 * Compares numbers and bigints, strings, or Dates. It is false for `null`, `undefined`, `NaN` and
 * invalid Dates. A value of another kind than the bound is a `TypeError`.
 *
 * @param bound - A number, a bigint, a string or a Date.
 *
 * @example
 * ```ts
 * pipe([1, 5, null, 10], filter(gt(5)), toArray()); // => [10]
 * ```
 *
 * @public
 */
export function gt<B extends Bound>(bound: B): Predicate<Comparable<B>>;
export function gt(bound: Bound): Predicate<unknown> {
  const isComparable = comparableWith('gt', bound);
  return comparison(
    value =>
      areNumbers(value, bound)
        ? value > bound
        : (areStrings(value, bound) || isComparable(value)) && value > bound,
    { operator: '>', bound },
  );
}
