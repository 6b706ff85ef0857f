import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { negation } from '../src/builders/functions/predicates.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { Input, Without } from '../src/types/inference.js';
import type { Condition, Operator, Pair } from '../src/types/steps.js';
import { onValue } from './internal/pairs.js';

/**
 * Drops the pairs whose value passes the test. A guard narrows the other values to what it
 * excludes.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for the value of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', null]]), rejectValues(isNullish), toArray()); // => [['a', 1]]
 * ```
 *
 * @merges @public
 */
export function rejectValues<K, V, W extends V, E extends V = V>(
  test: Refinement<V, W>,
): Operator<Pair<K, Input<V, E>>, [K, Without<E, W>]>;
export function rejectValues<K, V, E extends V = V, Result = never>(
  test: Condition<V, Result>,
): Operator<Pair<K, Input<V, E>>, [K, E]>;
export function rejectValues<K, V>(test: Condition<V>): Operator<Pair<K, V>, Pair<K, V>> {
  const name = 'rejectValues';
  return filterOperator<Pair<K, V>>(name, negation(name, onValue(name, test)));
}
