import { both } from '../src/builders/functions/chain.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { pairOf, valueOfPair } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';
import { onKey } from './internal/pairs.js';

/**
 * Applies a function to the key of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @param f - Gives the new key for the key of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1]]), mapKeys(k => k.toUpperCase()), toArray()); // => [['A', 1]]
 * ```
 *
 * @merges @public
 */
export function mapKeys<K, V, L>(f: (key: K) => L): Operator<Pair<K, V>, [L, V]> {
  const name = 'mapKeys';
  return mapOperator(
    name,
    both<Pair<K, V>, L, V, [L, V]>(pairOf, onKey(name, f), valueOfPair<V>(name)),
  );
}
