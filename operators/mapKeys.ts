import type { Operator, Pair } from '../src/kernel/types.js';
import { mapOperator } from '../src/steps/operator.js';
import { requireFunction } from '../src/support/checks.js';
import { onPair } from '../src/support/pairs.js';

/**
 * Applies a function to the key of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1]]), mapKeys(k => k.toUpperCase()), toArray()); // => [['A', 1]]
 * ```
 *
 * @merges @public
 */
export function mapKeys<K, V, L>(f: (key: K) => L): Operator<Pair<K, V>, [L, V]> {
  requireFunction('mapKeys', f);
  return mapOperator(
    'mapKeys',
    onPair('mapKeys', (key, value): [L, V] => [f(key), value]),
  );
}
