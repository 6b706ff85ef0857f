import type { NoIndex, Operator, Unary } from '../src/kernel/types.js';
import { flatMapOperator } from '../src/steps/stages/flatten.js';

/**
 * Replaces each element with the elements of an iterable.
 *
 * @remarks
 * Lazy in the inner iterable too, which may be endless. An inner string is a `TypeError`: spread
 * it to mean its characters. Constant memory.
 *
 * @param f - Gives an iterable for an element.
 *
 * @example
 * ```ts
 * pipe(['a b', 'c'], flatMap(line => line.split(' ')), toArray()); // => ['a', 'b', 'c']
 * ```
 *
 * @merges @public
 */
export function flatMap<A, B>(f: Unary<A, Iterable<B> & object, NoIndex>): Operator<A, B> {
  return flatMapOperator('flatMap', f);
}
