import { flowCollector } from '../src/builders/flow.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Applies a function to each element before a collector gets it: `flow(map(f), downstream)`.
 *
 * @param f - Gives the value for an element.
 * @param downstream - The collector for those values.
 *
 * @example
 * ```ts
 * pipe(['a', 'b', 'cc'], mapping(s => s.length, toSet())); // => new Set([1, 2])
 * ```
 *
 * @stops @merges @public
 */
export function mapping<A, B, R>(f: (value: A) => B, downstream: Collector<B, R>): Collector<A, R> {
  return flowCollector('mapping', mapOperator('mapping', f), downstream);
}
