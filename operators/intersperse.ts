import { flushingFlatOperator } from '../src/builders/stages/flatten.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Puts a separator between neighbours.
 *
 * @remarks
 * Constant memory.
 *
 * @param separator - What goes between two elements.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], intersperse('+'), toArray()); // => [1, '+', 2, '+', 3]
 * ```
 *
 * @public
 */
export function intersperse<A, B = A>(separator: B): Operator<A, A | B> {
  return flushingFlatOperator<A, A | B, { seen: number }>('intersperse', {
    create: () => ({ seen: 0 }),
    output: (own, value) => (own.seen++ ? [separator, value] : [value]),
  });
}
