import { statefulOperator } from '../src/builders/stages/stateful.js';
import { END, type End } from '../src/kernel/end.js';
import { isContainer } from '../src/keys/kinds.js';
import { requireFunction } from '../src/support/checks.js';
import { isObject } from '../src/support/plainData.js';
import { truthOf } from '../src/support/promises.js';
import type { Input } from '../src/types/inference.js';
import type { Operator, Verdict } from '../src/types/steps.js';
import { AdjacentKeys } from './internal/adjacentKeys.js';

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
    return statefulOperator<A, A, Keyed>('dedupeAdjacent', {
      create: () => ({ previous: END, keys: new AdjacentKeys() }),
      admit: isNewKey,
    });
  }
  requireFunction('dedupeAdjacent', same);
  return statefulOperator<A, A, Previous<A>>('dedupeAdjacent', {
    create: () => ({ previous: END }),
    admit: (own, value) => {
      const { previous } = own;
      own.previous = value;
      return previous === END || !truthOf('dedupeAdjacent', same(previous, value));
    },
  });
}

interface Previous<A> {
  previous: A | End;
}

interface Keyed extends Previous<unknown> {
  readonly keys: AdjacentKeys;
}

/** A record is equal to itself, even if it has changed in between. */
function isNewKey(own: Keyed, value: unknown): boolean {
  if (value === own.previous && isObject(value) && !isContainer(value)) return false;
  own.previous = value;
  return own.keys.startsRun(value);
}
