import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Skips the last `count` elements.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. It reads `count` elements ahead, and holds no more.
 *
 * @param count - How many elements to leave out at the end.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], dropLast(2), toArray()); // => [1]
 * ```
 *
 * @buffers @public
 */
export function dropLast<A>(count: number): Operator<A, A> {
  requireCount('dropLast', count);
  // The ring has room for the newest element as well as the `count` before it.
  const size = count + 1;
  return statefulOperator<A, A, { ring: A[]; seen: number }>('dropLast', {
    create: () => ({ ring: [], seen: 0 }),
    admit: (own, value) => {
      own.ring[own.seen++ % size] = value;
      return own.seen > count;
    },
    output: ({ ring, seen }) => ring[seen % size],
    isDone: count === Infinity ? () => true : undefined,
  });
}
