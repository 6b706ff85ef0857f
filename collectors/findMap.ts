import type { Option } from 'fp-ts/lib/Option.js';
import { flowCollector } from '../src/builders/flow.js';
import { filterMapOperator } from '../src/builders/stages/operator.js';
import type { Collector } from '../src/types/steps.js';
import { first } from './first.js';

/**
 * The first `some` that a function gives for an element.
 *
 * @param f - Gives an Option for an element.
 *
 * @example
 * ```ts
 * pipe([-4, 9, 16], findMap(n => (n < 0 ? none : some(Math.sqrt(n))))); // => some(3)
 * ```
 *
 * @stops @merges @public
 */
export function findMap<A, B>(f: (value: A) => Option<B>): Collector<A, Option<B>> {
  return flowCollector('findMap', filterMapOperator('findMap', f), first());
}
