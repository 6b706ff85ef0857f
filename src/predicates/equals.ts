import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isExactly } from '../build/functions/predicates.js';
import { areSamePaths } from '../keys/equality.js';
import { isComposite } from '../keys/kinds.js';
import { pathOf } from '../keys/path.js';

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
  if (!isComposite(expected) && !Number.isNaN(expected)) return isExactly(expected);
  const path = pathOf(expected);
  return value => typeof value === typeof expected && areSamePaths(path, pathOf(value));
}
