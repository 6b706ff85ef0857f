import type { Input } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';
import { END, type End } from '../src/run/cursor.js';
import { statefulOperator } from '../src/steps/stateful.js';
import { requireFunction } from '../src/support/checks.js';
import { areEqual } from '../src/support/equality.js';

/**
 * Keeps the first element of each run of neighbours that are the same.
 *
 * @remarks
 * `same` gets each element with the one just before it, kept or not. It defaults to the equality
 * rule. Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 1, 2, 2, 1], dedupeAdjacent(), toArray()); // => [1, 2, 1]
 * ```
 *
 * @public
 */
export function dedupeAdjacent<A, E extends A = A>(
  same?: (previous: A, current: A) => boolean,
): Operator<Input<A, E>, E>;
export function dedupeAdjacent<A>(
  same: (previous: A, current: A) => boolean = areEqual,
): Operator<A, A> {
  requireFunction('dedupeAdjacent', same);
  return statefulOperator<A, A, { previous: A | End }>('dedupeAdjacent', {
    create: () => ({ previous: END }),
    admit: (own, value) => {
      const { previous } = own;
      own.previous = value;
      return previous === END || !same(previous, value);
    },
  });
}
