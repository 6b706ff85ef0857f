import { flushingFlatOperator } from '../src/builders/stages/flatten.js';
import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Keeps the last `count` elements.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. It reads all of the source first, and holds `count`
 * elements at most.
 *
 * @param count - How many elements to keep.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], takeLast(2), toArray()); // => [2, 3]
 * ```
 *
 * @buffers @public
 */
export function takeLast<A>(count: number): Operator<A, A> {
  requireCount('takeLast', count);
  return flushingFlatOperator<A, A, { ring: A[]; seen: number }>('takeLast', {
    create: () => ({ ring: [], seen: 0 }),
    admit: (own, value) => {
      own.ring[own.seen++ % count] = value;
      return false;
    },
    flush: ({ ring, seen }) => ring.slice(seen % count).concat(ring.slice(0, seen % count)),
    isDone: () => count === 0,
  });
}
