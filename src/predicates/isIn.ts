import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { memberOf } from '../build/functions/predicates.js';
import { requireList } from '../support/checks.js';

/**
 * Holds for values equal to one of these, by the rule of `equals`.
 *
 * @remarks
 * It reads the iterable straight away, and only once. Each test then takes constant time.
 *
 * @param values - The values that pass. They are read once.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4], filter(not(isIn([3, 4]))), toArray()); // => [1, 2]
 * ```
 *
 * @public
 */
export function isIn<A>(values: Iterable<NoInfer<A>> & object): Predicate<A>;
export function isIn<A>(values: Iterable<A> & object): Predicate<A>;
export function isIn<A>(values: Iterable<A>): Predicate<A> {
  requireList('isIn', values);
  return memberOf(values);
}
