import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import type { Input, Primitive } from '../types/inference.js';
import type { Suggested } from '../types/propertyNames.js';
import type { Condition } from '../types/steps.js';
import type { WideGuard } from './guards.js';
import type { Is, NamedGuard } from './patterns.js';
import {
  selection,
  type Having,
  type Holding,
  type IfOneName,
  type Test,
  type Unit,
} from './selection.js';

/**
 * A predicate on a derived value. The selector is a property name, or one to four functions
 * applied in turn. The test is a predicate, or any other value to be equal to.
 *
 * @remarks
 * With a property name, a guard or a literal narrows the element.
 *
 * @param first - A function of the element. Each later function takes the result of the one before,
 * and the last is the test.
 * @param test - The test for the selected value.
 * @param key - The name of the property to test.
 * @param value - The value that the property must equal.
 * @param selector - A function that gives the value to test.
 *
 * @example
 * ```ts
 * const pets = [{ kind: 'dog', barks: true }, { kind: 'cat', lives: 9 }] as const;
 * pipe(pets, filter(where('kind', 'cat')), map(cat => cat.lives), toArray()); // => [9]
 * pipe(['a', 'abc'], filter(where(s => s.length, gt(1))), toArray()); // => ['abc']
 * ```
 *
 * @public
 */
export function where<A, K extends keyof A, B extends A[K], Given extends PropertyKey = ''>(
  key: (K & IfOneName<K>) | Suggested<A, Given>,
  test: Refinement<A[K], B>,
): Refinement<A, Having<A, K, B>>;
export function where<A, K extends keyof A, B>(
  key: K & IfOneName<K>,
  test: WideGuard<A[K], B>,
): Refinement<A, Having<A, K, B>>;
export function where<A, K extends keyof A, const V extends A[K] & Primitive>(
  key: K & IfOneName<K>,
  value: V & Unit<V>,
): Refinement<A, Having<A, K, V>>;
export function where<A, K extends keyof A, Result = never>(
  key: K,
  test: Test<A[K], Result>,
): Predicate<A>;
export function where<A, B, E extends A = A, Result = never>(
  selector: (value: A) => B,
  test: Test<B, Result>,
): Predicate<Input<A, E>>;
export function where<A, B, C, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  test: Test<C, Result>,
): Predicate<Input<A, E>>;
export function where<A, B, C, D, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  test: Test<D, Result>,
): Predicate<Input<A, E>>;
export function where<A, B, C, D, F, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => F,
  test: Test<F, Result>,
): Predicate<Input<A, E>>;
export function where<K extends PropertyKey, const V extends Primitive>(
  key: K & IfOneName<K>,
  value: V & Unit<V>,
): NamedGuard<Is<K, V>>;
export function where<K extends PropertyKey, V>(
  key: K & IfOneName<K>,
  test: Refinement<unknown, V>,
): NamedGuard<Is<K, V>>;
export function where<K extends PropertyKey, V, Result = never>(
  key: K,
  test: Condition<V, Result>,
): Predicate<Record<K, V>>;
export function where<K extends PropertyKey, V extends Primitive | Date>(
  key: K,
  value: V,
): <A extends Record<K, unknown>>(value: Holding<A, K, V>) => boolean;
export function where(...args: unknown[]): Predicate<never> {
  return selection('where', args);
}
