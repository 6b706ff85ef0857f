import { composite } from '../src/kernel/chain.js';
import { converting } from '../src/kernel/operator.js';
import type { Collector } from '../src/kernel/types.js';

/**
 * Applies a function to each element before a collector gets it: `flow(map(f), downstream)`.
 *
 * @example
 * ```ts
 * pipe(['a', 'b', 'cc'], mapping(s => s.length, toSet())); // => new Set([1, 2])
 * ```
 *
 * @stops @merges @public
 */
export function mapping<A, B, R>(f: (value: A) => B, downstream: Collector<B, R>): Collector<A, R> {
  return composite('mapping', converting('mapping', f), downstream);
}
