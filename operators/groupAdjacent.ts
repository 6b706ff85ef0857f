import { flushingOperator } from '../src/builders/stages/flushing.js';
import { END } from '../src/kernel/end.js';
import { requireFunction } from '../src/support/checks.js';
import { truthOf } from '../src/support/promises.js';
import type { Input } from '../src/types/inference.js';
import type { NonEmpty, Operator, Verdict } from '../src/types/steps.js';

/**
 * Gives each run of neighbours that are the same as an array.
 *
 * @remarks
 * `same` gets each element with the one just before it. It holds one run, and reads one element
 * past it.
 *
 * @param same - Whether an element belongs with the one before it.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 7, 8], groupAdjacent((a, b) => b === a + 1), toArray()); // => [[1, 2, 3], [7, 8]]
 * ```
 *
 * @buffers @public
 */
export function groupAdjacent<A, E extends A = A, Result = never>(
  same: (previous: A, current: A) => Verdict<Result>,
): Operator<Input<A, E>, NonEmpty<E>>;
export function groupAdjacent<A>(same: (previous: A, current: A) => Verdict): Operator<A, A[]> {
  requireFunction('groupAdjacent', same);
  return flushingOperator<A, A[], { run: A[] }>('groupAdjacent', {
    create: () => ({ run: [] }),
    admit: ({ run }, value) => {
      if (run.length && !truthOf('groupAdjacent', same(run[run.length - 1], value))) return true;
      run.push(value);
      return false;
    },
    output: (own, value) => {
      const ended = own.run;
      own.run = [value];
      return ended;
    },
    flush: ({ run }) => (run.length ? run : END),
  });
}
