import { statefulOperator } from '../src/build/stages/stateful.js';
import { END, type End } from '../src/kernel/end.js';
import { isKeyOf, snapshotOf, type Snapshot } from '../src/keys/snapshot.js';
import { requireFunction } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { Operator, Verdict } from '../src/types/steps.js';

/**
 * Keeps the first element of each run of neighbours that are the same.
 *
 * @remarks
 * `same` gets each element with the one just before it, kept or not. It defaults to the equality
 * rule. Constant memory.
 *
 * @param same - Whether an element repeats the one before it. By default, whether they are equal.
 *
 * @example
 * ```ts
 * pipe([1, 1, 2, 2, 1], dedupeAdjacent(), toArray()); // => [1, 2, 1]
 * ```
 *
 * @public
 */
export function dedupeAdjacent<A, E extends A = A, Result = never>(
  same?: (previous: A, current: A) => Verdict<Result>,
): Operator<Input<A, E>, E>;
export function dedupeAdjacent<A>(same?: (previous: A, current: A) => Verdict): Operator<A, A> {
  if (same === undefined) {
    return statefulOperator<A, A, Previous<Snapshot>>('dedupeAdjacent', {
      create: () => ({ previous: END }),
      admit: isNewKey,
    });
  }
  requireFunction('dedupeAdjacent', same);
  return statefulOperator<A, A, Previous<A>>('dedupeAdjacent', {
    create: () => ({ previous: END }),
    admit: (own, value) => {
      const { previous } = own;
      own.previous = value;
      return previous === END || !same(previous, value);
    },
  });
}

interface Previous<A> {
  previous: A | End;
}

function isNewKey(own: Previous<Snapshot>, key: unknown): boolean {
  if (own.previous !== END && isKeyOf(own.previous, key)) return false;
  own.previous = snapshotOf(key);
  return true;
}
