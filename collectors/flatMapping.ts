import { flowCollector } from '../src/builders/flow.js';
import { flatMapOperator } from '../src/builders/stages/flatten.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Gives a collector the elements of an iterable derived from each element:
 * `flow(flatMap(f), downstream)`.
 *
 * @param f - Gives an iterable for an element.
 * @param downstream - The collector for the elements of those iterables.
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
  return flowCollector('flatMapping', flatMapOperator('flatMapping', f), downstream);
}
