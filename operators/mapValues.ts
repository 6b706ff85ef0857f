import type { Operator, Pair } from '../src/kernel/types.js';
import { mapOperator } from '../src/steps/operator.js';
import { requireFunction } from '../src/support/checks.js';
import { onPair } from '../src/support/pairs.js';

/**
 * Applies a function to the value of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', '12']]), mapValues(Number), toArray()); // => [['a', 12]]
 * ```
 *
 * @merges @public
 */
export function mapValues<K, V, W>(f: (value: V) => W): Operator<Pair<K, V>, [K, W]> {
  requireFunction('mapValues', f);
  return mapOperator(
    'mapValues',
    onPair('mapValues', (key, value): [K, W] => [key, f(value)]),
  );
}
