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
 * Holds for values less than the bound.
 *
 * @remarks
 * Compares as `gt` does.
 *
 * @param bound - A number, a bigint, a string or a Date.
 *
 * @example
 * ```ts
 * pipe([1, 5, null, 10], filter(lt(5)), toArray()); // => [1]
 * ```
 *
 * @public
 */
export function lt<B extends Bound>(bound: B): Predicate<Comparable<B>>;
export function lt(bound: Bound): Predicate<unknown> {
  const isComparable = comparableWith('lt', bound);
  return comparison(
    value =>
      areNumbers(value, bound)
        ? value < bound
        : (areStrings(value, bound) || isComparable(value)) && value < bound,
    { operator: '<', bound },
  );
}
