import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { memberOf } from '../builders/functions/predicates.js';
import { requireList } from '../support/checks.js';
import type { Primitive } from '../types/inference.js';
import type { Unit } from './selection.js';

/** No further arguments if the compiler knows each value of a list, and else one that nobody can give. */
type IfLiterals<L extends readonly unknown[]> = false extends
  IsUnit<L['length']> | AreUnits<L, keyof L & `${number}`>
  ? [never]
  : [];

type AreUnits<L, Place> = Place extends keyof L ? IsUnit<L[Place] & Primitive> : never;

type IsUnit<V extends Primitive> = [Unit<V>] extends [never] ? false : true;

/**
 * Holds for values equal to one of these, by the rule of `equals`.
 *
 * @remarks
 * It reads the iterable straight away, and only once. Each test then takes constant time. A list of literals
 * makes it a guard.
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
export function isIn<A, const L extends readonly [] | readonly (NoInfer<A> & Primitive)[]>(
  values: L,
  ...none: IfLiterals<L>
): Refinement<A, L[number] & A>;
export function isIn<A>(values: Iterable<NoInfer<A>> & object): Predicate<A>;
export function isIn<A>(values: Iterable<A> & object): Predicate<A>;
export function isIn<A>(values: Iterable<A>): unknown {
  requireList('isIn', values);
  return memberOf(values);
}
