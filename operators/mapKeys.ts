import { requireFunction } from '../src/kernel/checks.js';
import { converting } from '../src/kernel/operator.js';
import { onPair } from '../src/kernel/pairs.js';
import type { Operator, Pair } from '../src/kernel/types.js';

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
  return converting(
    'mapKeys',
    onPair('mapKeys', (key, value): [L, V] => [f(key), value]),
  );
}
