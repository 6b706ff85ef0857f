import { both } from '../src/builders/functions/chain.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { requireNoArguments } from '../src/support/checks.js';
import { keyOfPair, pairOf, valueOfPair } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';

/**
 * Exchanges the key and the value of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1]]), swap(), toArray()); // => [[1, 'a']]
 * ```
 *
 * @merges @public
 */
export function swap<K, V>(none?: never): Operator<Pair<K, V>, [V, K]>;
export function swap<K, V>(): Operator<Pair<K, V>, [V, K]> {
  requireNoArguments('swap', arguments);
  return mapOperator(
    'swap',
    both<Pair<K, V>, V, K, [V, K]>(pairOf, valueOfPair<V>('swap'), keyOfPair<K>('swap')),
  );
}
