import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { anyOf } from '../builders/functions/predicates.js';
import type { Input, Shared } from '../types/inference.js';
import type { Condition } from '../types/steps.js';
import type { Accepted, Guard, WideGuard } from './guards.js';
import type { Any, NamedGuard, Patterned, PatternsOf, UnlessUnbound } from './patterns.js';

/**
 * Holds where any predicate holds, and stops at the first that does. `or()` is always false.
 *
 * @remarks
 * Up to four guards narrow to their union.
 *
 * @param first - The first predicate. Any number may follow.
 * @param tests - The predicates, in the order to try them.
 *
 * @example
 * ```ts
 * pipe([3, 8, 12], filter(or(lt(5), n => n % 6 === 0)), toArray()); // => [3, 12]
 * ```
 *
 * @public
 */
export function or<
  A,
  B extends A,
  C extends Shared<A, E>,
  D extends Shared<A, E> = never,
  F extends Shared<A, E> = never,
  E extends A = A,
>(
  first: Refinement<A, B>,
  second: Refinement<Shared<A, E>, C>,
  third?: Refinement<Shared<A, E>, D>,
  fourth?: Refinement<Shared<A, E>, F>,
  ...none: UnlessUnbound<A>
): Guard<Input<A, E>, B | C | D | F>;
export function or<Tests extends [Patterned<unknown>, ...Patterned<unknown>[]]>(
  ...tests: Tests
): NamedGuard<Any<PatternsOf<Tests>>>;
export function or<A, B extends A, C, D = never, F = never, E extends A = A>(
  first: Refinement<A, B>,
  second: WideGuard<Shared<A, E>, C>,
  third?: WideGuard<Shared<A, E>, D>,
  fourth?: WideGuard<Shared<A, E>, F>,
): Guard<Input<A, E>, B | C | D | F>;
export function or<A, E extends A = A, Result = never>(
  ...tests: Condition<Shared<A, E>, Result>[]
): Predicate<Input<A, E>>;
export function or<Tests extends Condition<never>[]>(...tests: Tests): Predicate<Accepted<Tests>>;
export function or(...tests: unknown[]): Predicate<never> {
  return anyOf('or', tests as Condition<never>[]);
}
