import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { WideGuard } from '../src/predicates/guards.js';
import {
  type Having,
  type Holding,
  type IfOneName,
  type IfUnknown,
  selection,
  type Test,
  type Unbound,
  type Unit,
} from '../src/predicates/selection.js';
import type { Input, Primitive } from '../src/types/inference.js';
import type { Suggested } from '../src/types/propertyNames.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Keeps the elements whose property, or other derived value, passes a test: `filter(where(…))`.
 *
 * @remarks
 * With a property name, a guard or a literal narrows the elements. Constant memory.
 *
 * @param first - A function of the element. Each later function takes the result of the one before,
 * and the last is the test.
 * @param test - The test for the selected value.
 * @param key - The name of the property to test.
 * @param value - The value that the property must equal.
 * @param selector - A function that gives the value to test.
 *
 * @see `filter` tests the whole element. `where` makes the same test as a predicate.
 *
 * @example
 * ```ts
 * pipe([{ delay: 12 }, { delay: -3 }], filterBy('delay', gt(0)), toArray()); // => [{ delay: 12 }]
 * pipe(['ant', 'zebra'], filterBy(s => s.length, 3), toArray()); // => ['ant']
 * ```
 *
 * @merges @public
 */
export function filterBy<A, K extends keyof A, B extends A[K], Given extends PropertyKey = ''>(
  key: (K & IfOneName<K>) | Suggested<A, Given>,
  test: Refinement<A[K], B>,
): Operator<A, Having<A, K, B>>;
export function filterBy<A, K extends keyof A, B>(
  key: K & IfOneName<K>,
  test: WideGuard<A[K], B>,
): Operator<A, Having<A, K, B>>;
export function filterBy<A, K extends keyof A, const V extends A[K] & Primitive>(
  key: K & IfOneName<K>,
  value: V & Unit<V>,
): Operator<A, Having<A, K, V>>;
export function filterBy<A, K extends keyof A, Result = never>(
  key: K,
  test: Test<A[K], Result>,
): Operator<A, A>;
export function filterBy<A, B, E extends A = A, Result = never>(
  selector: (value: A) => B,
  test: Test<B, Result>,
): Operator<Input<A, E>, E>;
export function filterBy<A, B, C, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  test: Test<C, Result>,
): Operator<Input<A, E>, E>;
export function filterBy<A, B, C, D, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  test: Test<D, Result>,
): Operator<Input<A, E>, E>;
export function filterBy<A, B, C, D, F, E extends A = A, Result = never>(
  first: (value: A) => B,
  second: (value: B) => C,
  third: (value: C) => D,
  fourth: (value: D) => F,
  test: Test<F, Result>,
): Operator<Input<A, E>, E>;
export function filterBy<K extends PropertyKey, V, Result = never, Known = unknown>(
  key: K & IfUnknown<Known>,
  test: Condition<V, Result>,
): Unbound<
  <A extends Record<K, V>>(source: Iterable<A>) => Iterable<A>,
  Known,
  Operator<Known, unknown>
>;
export function filterBy<K extends PropertyKey, V extends Primitive | Date, Known = unknown>(
  key: K & IfUnknown<Known>,
  value: V,
): Unbound<
  <A extends Record<K, unknown>>(source: Iterable<Holding<A, K, V>>) => Iterable<A>,
  Known,
  Operator<Known, unknown>
>;
// A mistake is reported against the last overload, so the plain one stands here again.
export function filterBy<A, K extends keyof A, Result = never>(
  key: K,
  test: Test<A[K], Result>,
): Operator<A, A>;
export function filterBy(...args: unknown[]): unknown {
  return filterOperator('filterBy', selection('filterBy', args));
}
