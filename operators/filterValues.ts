import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { IfMarked, Truthy, TruthyMark, Unmarked } from '../src/predicates/isTruthy.js';
import type { Input, Narrow } from '../src/types/inference.js';
import type { Condition, Operator, Pair } from '../src/types/steps.js';
import { onValue } from './internal/pairs.js';

/**
 * Keeps the pairs whose value passes the test. A guard narrows the values.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for the value of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', 2]]), filterValues(gt(1)), toArray()); // => [['b', 2]]
 * ```
 *
 * @merges @public
 */
export function filterValues<K, V, W extends V = V & TruthyMark, E extends V = V>(
  test: Refinement<V, W>,
  ...none: IfMarked<W>
): Operator<Pair<K, Input<V, E>>, [K, Unmarked<Narrow<E, W>>]>;
export function filterValues<K, V, W extends V, E extends V = V>(
  test: Refinement<V, W>,
): Operator<Pair<K, Input<V, E>>, [K, Narrow<E, W>]>;
export function filterValues<K, V>(test: BooleanConstructor): Operator<Pair<K, V>, [K, Truthy<V>]>;
export function filterValues<K, V, E extends V = V, Result = never>(
  test: Condition<V, Result>,
): Operator<Pair<K, Input<V, E>>, [K, E]>;
export function filterValues<K, V>(test: Condition<V>): Operator<Pair<K, V>, Pair<K, V>> {
  return filterOperator<Pair<K, V>>('filterValues', onValue('filterValues', test));
}
