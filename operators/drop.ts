import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Skips the first `count` elements.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. Constant memory.
 *
 * @param count - How many elements to skip.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], drop(2), toArray()); // => [3]
 * ```
 *
 * @public
 */
export function drop<A>(count: number): Operator<A, A> {
  requireCount('drop', count);
  return statefulOperator<A, A, { toDrop: number }>('drop', {
    create: () => ({ toDrop: count }),
    reads: 'nothing',
    admit: isPast,
    isDone: count === Infinity ? () => true : undefined,
    wants: wanted => count + wanted,
  });
}

const isPast = (own: { toDrop: number }): boolean => {
  if (own.toDrop === 0) return true;
  own.toDrop--;
  return false;
};
