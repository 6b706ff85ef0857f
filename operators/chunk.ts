import { flushingOperator } from '../src/builders/stages/flushing.js';
import { END } from '../src/kernel/end.js';
import { requireAtMost, requireSize } from '../src/support/checks.js';
import type { NonEmpty, Operator } from '../src/types/steps.js';

/**
 * Cuts the elements into fresh arrays of `size`. The last may be shorter.
 *
 * @remarks
 * It holds one chunk.
 *
 * @param size - How many elements a chunk has. The last may have fewer.
 *
 * @see `windowed` gives arrays that overlap. `groupAdjacent` and `splitWhen` cut by a test.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4, 5], chunk(2), toArray()); // => [[1, 2], [3, 4], [5]]
 * ```
 *
 * @buffers @public
 */
export function chunk<A>(size: number): Operator<A, NonEmpty<A>> {
  requireAtMost('chunk', 1, arguments);
  requireSize('chunk', size);
  return flushingOperator<A, NonEmpty<A>, A[]>('chunk', {
    create: () => [],
    admit: (values, value) => values.push(value) === size,
    output: values => values.splice(0) as NonEmpty<A>,
    flush: values => (values.length ? (values as NonEmpty<A>) : END),
  });
}
