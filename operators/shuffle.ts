import { reservoirLeaf, type RandomOptions } from '../src/builders/folds/reservoir.js';
import { flushingFlatOperator } from '../src/builders/stages/flatten.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Gives the elements in a random order. Every order is equally likely.
 *
 * @remarks
 * It holds all the elements. Each run shuffles anew; for a repeatable one, pass a seeded `random`.
 *
 * @param options - `random` replaces `Math.random`, for a result that can be repeated.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], shuffle(), toSet()); // => new Set([1, 2, 3])
 * ```
 *
 * @buffers @public
 */
export function shuffle<A>(options: RandomOptions = {}): Operator<A, A> {
  const { create, add, finish } = reservoirLeaf<A>('shuffle', Infinity, options);
  return flushingFlatOperator('shuffle', { create, admit: add, flush: finish });
}
