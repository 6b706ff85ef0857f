import { composite } from '../src/kernel/chain.js';
import { expanding } from '../src/kernel/spreading.js';
import type { Collector } from '../src/kernel/types.js';

/**
 * Gives a collector the elements of an iterable derived from each element:
 * `flow(flatMap(f), downstream)`.
 *
 * @example
 * ```ts
 * pipe(['a b', 'b c'], flatMapping(s => s.split(' '), toSet())); // => new Set(['a', 'b', 'c'])
 * ```
 *
 * @stops @merges @public
 */
export function flatMapping<A, B, R>(
  f: (value: A) => Iterable<B> & object,
  downstream: Collector<B, R>,
): Collector<A, R> {
  return composite('flatMapping', expanding('flatMapping', f), downstream);
}
