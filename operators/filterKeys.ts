import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { filterOperator } from '../src/builders/stages/operator.js';
import type { Input, Narrow } from '../src/types/inference.js';
import type { Condition, Operator, Pair } from '../src/types/steps.js';
import { onKey } from './internal/pairs.js';

/**
 * Keeps the pairs whose key passes the test. A guard narrows the keys.
 *
 * @remarks
 * Constant memory.
 *
 * @param test - The test for the key of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', 2]]), filterKeys(k => k < 'b'), toArray()); // => [['a', 1]]
 * ```
 *
 * @merges @public
 */
export function filterKeys<K, V, L extends K, E extends K = K>(
  test: Refinement<K, L>,
): Operator<Pair<Input<K, E>, V>, [Narrow<E, L>, V]>;
export function filterKeys<K, V, E extends K = K, Result = never>(
  test: Condition<K, Result>,
): Operator<Pair<Input<K, E>, V>, [E, V]>;
export function filterKeys<K, V>(test: Condition<K>): Operator<Pair<K, V>, Pair<K, V>> {
  return filterOperator<Pair<K, V>>('filterKeys', onKey('filterKeys', test));
}
