import { batching } from '../src/kernel/buffering.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Puts a separator between neighbours.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], intersperse('+'), toArray()); // => [1, '+', 2, '+', 3]
 * ```
 *
 * @public
 */
export function intersperse<A, B = A>(separator: B): Operator<A, A | B> {
  return batching<A, A | B, { seen: number }>('intersperse', {
    create: () => ({ seen: 0 }),
    add: (own, value) => (own.seen++ ? [separator, value] : [value]),
  });
}
