import { both } from '../src/builders/functions/chain.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { keyOfPair, pairOf } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';
import { onValue } from './internal/pairs.js';

/**
 * Applies a function to the value of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @param f - Gives the new value for the value of a pair.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', '12']]), mapValues(Number), toArray()); // => [['a', 12]]
 * ```
 *
 * @merges @public
 */
export function mapValues<K, V, W>(f: (value: V) => W): Operator<Pair<K, V>, [K, W]> {
  const name = 'mapValues';
  return mapOperator(
    name,
    both<Pair<K, V>, K, W, [K, W]>(pairOf, keyOfPair<K>(name), onValue(name, f)),
  );
}
