import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isExactly, memberOf } from '../build/functions/predicates.js';
import { isComposite } from '../keys/equality.js';

/**
 * Holds for values equal to this one: as in a Map, except that arrays compare by their elements
 * and Dates by their time.
 *
 * @param expected - The value to compare with.
 *
 * @example
 * ```ts
 * pipe([[1, 2], [2, 1]], filter(equals([1, 2])), toArray()); // => [[1, 2]]
 * equals(NaN)(NaN); // => true
 * ```
 *
 * @public
 */
export function equals<A>(expected: NoInfer<A>): Predicate<A> {
  return isComposite(expected) || Number.isNaN(expected)
    ? memberOf([expected])
    : isExactly(expected);
}
