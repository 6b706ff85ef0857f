import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { negation } from '../builders/functions/predicates.js';
import { requireAtMost } from '../support/checks.js';
import type { Input, Lookalikes, Narrow } from '../types/inference.js';
import type { Condition } from '../types/steps.js';
import type { NamedGuard, Not, Patterned, UnlessUnbound } from './patterns.js';

/** A guard for what a guard for `B` leaves of `A`, if a type can say that exactly. */
type Negation<A, B> = [Narrow<A, B>, Lookalikes<A, B>] extends [Extract<A, B>, never]
  ? Refinement<A, Exclude<A, B>>
  : Predicate<A>;

/**
 * Negates a predicate. A guard narrows to what it excludes.
 *
 * @param test - The predicate or the guard to negate.
 *
 * @example
 * ```ts
 * pipe([1, null, 2], filter(not(isNullish)), map(n => n * 2), toArray()); // => [2, 4]
 * ```
 *
 * @public
 */
export function not<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
  ...none: UnlessUnbound<A>
): Negation<Input<A, E>, B>;
export function not<P>(test: Patterned<P>): NamedGuard<Not<P>>;
export function not<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Negation<Input<A, E>, B>;
export function not<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Predicate<Input<A, E>>;
export function not(test: unknown): unknown {
  requireAtMost('not', 1, arguments);
  return negation('not', test as Condition<unknown>);
}
