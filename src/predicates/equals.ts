import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { isExactly } from '../build/functions/predicates.js';
import { areSamePaths } from '../keys/equality.js';
import { isComposite } from '../keys/kinds.js';
import { pathOf } from '../keys/path.js';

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
  if (!isComposite(expected) && !Number.isNaN(expected)) return isExactly(expected);
  const path = pathOf(expected);
  return value => typeof value === typeof expected && areSamePaths(path, pathOf(value));
}
