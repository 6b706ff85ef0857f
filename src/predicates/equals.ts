import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isExactly, membership } from '../builders/functions/predicates.js';
import { interning, isSame } from '../keys/interning.js';
import { isObject } from '../support/plainData.js';

/**
 * Holds for values equal to this one.
 *
 * @remarks
 * It follows the equality rule. So arrays, records, Dates, bytes, Options and value objects compare
 * by what they hold.
 *
 * @param expected - The value to compare with.
 *
 * @example
 * ```ts
 * pipe([[1, 2], [2, 1]], filter(equals([1, 2])), toArray()); // => [[1, 2]]
 * equals({ x: 1, y: 2 })({ y: 2, x: 1 }); // => true
 * equals(NaN)(NaN); // => true
 * ```
 *
 * @public
 */
export function equals<A>(expected: NoInfer<A>): Predicate<A> {
  if (!isObject(expected) && !Number.isNaN(expected)) return isExactly(expected);
  const tokenOf = interning();
  const token = tokenOf(expected, true);
  return token === expected
    ? isExactly(expected)
    : membership(value => isSame(tokenOf(value, false), token), [expected]);
}
