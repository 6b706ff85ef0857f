import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { allOf } from '../builders/functions/predicates.js';
import type { Input, Narrow, Passed, Shared } from '../types/inference.js';
import type { Condition } from '../types/steps.js';
import type { Accepted, Guard, WideGuard } from './guards.js';
import type { All, NamedGuard, Patterned, PatternsOf, UnlessUnbound } from './patterns.js';

/**
 * Holds where every predicate holds, and stops at the first that fails. `and()` is always true.
 *
 * @remarks
 * Up to four guards narrow to their intersection. If one of them is a plain predicate, the result
 * is not a guard. If the first is a guard, the others still see the narrowed value.
 *
 * @param first - The first predicate. Any number may follow.
 * @param tests - The predicates, in the order to try them.
 *
 * @example
 * ```ts
 * pipe([3, 8, null, 12], filter(and(isNonNullish, n => n % 4 === 0, lt(10))), toArray()); // => [8]
 * ```
 *
 * @public
 */
export function and<
  A,
  B extends A,
  C extends Passed<Input<A, E>, B>,
  D extends Passed<Input<A, E>, B>,
  F extends Passed<Input<A, E>, B>,
  E extends A = A,
>(
  first: Refinement<A, B>,
  second: Refinement<Passed<Input<A, E>, B>, C>,
  third?: Refinement<Passed<Input<A, E>, B>, D>,
  fourth?: Refinement<Passed<Input<A, E>, B>, F>,
  ...none: UnlessUnbound<A>
): Guard<Input<A, E>, Narrow<Narrow<C, D>, F>>;
export function and<Tests extends [Patterned<unknown>, ...Patterned<unknown>[]]>(
  ...tests: Tests
): NamedGuard<All<PatternsOf<Tests>>>;
export function and<A, B extends A, C, D = C, F = C, E extends A = A>(
  first: Refinement<A, B>,
  second: WideGuard<Passed<Input<A, E>, B>, C>,
  third?: WideGuard<Passed<Input<A, E>, B>, D>,
  fourth?: WideGuard<Passed<Input<A, E>, B>, F>,
): Guard<Input<A, E>, Narrow<Narrow<Narrow<Narrow<E, B>, C>, D>, F>>;
export function and<A, B extends A, E extends A = A, Result = never>(
  first: Refinement<A, B>,
  ...rest: Condition<Passed<Input<A, E>, B>, Result>[]
): Predicate<Input<A, E>>;
// The same again, for a guard that is generic or a call: TypeScript checks the rest before it knows
// `B`.
export function and<A, B extends A = never, E extends A = A, Result = never>(
  first: Refinement<A, B>,
  ...rest: Condition<NoInfer<Narrow<Input<A, E>, B>>, Result>[]
): Predicate<Input<A, E>>;
export function and<A, E extends A = A, Result = never>(
  ...tests: Condition<Shared<A, E>, Result>[]
): Predicate<Input<A, E>>;
export function and<Tests extends Condition<never>[]>(...tests: Tests): Predicate<Accepted<Tests>>;
export function and(...tests: unknown[]): Predicate<never> {
  return allOf('and', tests as Condition<never>[]);
}
