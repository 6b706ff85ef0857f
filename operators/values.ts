import { requireNoArguments } from '../src/kernel/checks.js';
import { converting } from '../src/kernel/operator.js';
import { onPair } from '../src/kernel/pairs.js';
import type { Operator, Pair } from '../src/kernel/types.js';

/**
 * Gives the value of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', 2]]), values(), toArray()); // => [1, 2]
 * ```
 *
 * @merges @public
 */
export function values<V>(): Operator<Pair<unknown, V>, V> {
  requireNoArguments('values', arguments);
  return converting(
    'values',
    onPair('values', (_, value) => value),
  );
}
