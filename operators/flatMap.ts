import { flatMapOperator } from '../src/builders/stages/flatten.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Mapper, Operator, Step } from '../src/types/steps.js';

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
export function flatMap<A, B, Name extends string = string>(
  f: Mapper<A, Iterable<B> & object, Name>,
): Operator<A, B>;
export function flatMap<A, B>(f: Step<A, Iterable<B>>): Operator<A, B> {
  requireAtMost('flatMap', 1, arguments);
  return flatMapOperator('flatMap', f);
}
