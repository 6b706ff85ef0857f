import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { both } from '../builders/functions/chain.js';
import { testOf } from '../builders/functions/verdicts.js';
import { requireAtMost } from '../support/checks.js';
import type { Input, Shared } from '../types/inference.js';
import type { Condition } from '../types/steps.js';
import type { Accepted } from './guards.js';

/**
 * Holds where exactly one of two predicates holds.
 *
 * @param first - One predicate.
 * @param second - The other.
 *
 * @example
 * ```ts
 * pipe(['foo', 'foobar', 'x'], filter(xor(matches(/foo/), matches(/bar/))), toArray()); // => ['foo']
 * ```
 *
 * @public
 */
export function xor<A, E extends A = A, Result = never>(
  first: Condition<Shared<A, E>, Result>,
  second: Condition<Shared<A, E>, Result>,
): Predicate<Input<A, E>>;
export function xor<P extends Condition<never>, Q extends Condition<never>>(
  first: P,
  second: Q,
): Predicate<Accepted<[P, Q]>>;
export function xor<A>(first: Condition<A>, second: Condition<A>): Predicate<A> {
  requireAtMost('xor', 2, arguments);
  return both((a, b) => a !== b, testOf('xor', first), testOf('xor', second));
}
