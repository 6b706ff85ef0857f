import { flatMapOperator } from '../src/build/stages/flatten.js';
import type { NoIndex, Operator, Unary } from '../src/types/steps.js';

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
