import { flushingOperator } from '../src/builders/stages/flushing.js';
import { END } from '../src/kernel/end.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Gives the source's elements, or this one value if it has none.
 *
 * @remarks
 * Constant memory.
 *
 * @param fallback - The element to give if there are none.
 *
 * @example
 * ```ts
 * pipe([1, 2], filter(n => n > 5), defaultIfEmpty('none'), toArray()); // => ['none']
 * ```
 *
 * @public
 */
export function defaultIfEmpty<A, B = A>(fallback: B): Operator<A, A | B> {
  return flushingOperator<A, A | B, { isEmpty: boolean }>('defaultIfEmpty', {
    create: () => ({ isEmpty: true }),
    reads: 'nothing',
    admit: own => {
      own.isEmpty = false;
      return true;
    },
    flush: own => (own.isEmpty ? fallback : END),
  });
}
