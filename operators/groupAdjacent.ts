import { buffering } from '../src/kernel/buffering.js';
import type { Input } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';
import { requireFunction } from '../src/support/checks.js';

/**
 * Gives each run of neighbours that are the same as an array.
 *
 * @remarks
 * `same` gets each element with the one just before it. It holds one run, and reads one element
 * past it.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 7, 8], groupAdjacent((a, b) => b === a + 1), toArray()); // => [[1, 2, 3], [7, 8]]
 * ```
 *
 * @buffers @public
 */
export function groupAdjacent<A, E extends A = A>(
  same: (previous: A, current: A) => boolean,
): Operator<Input<A, E>, E[]>;
export function groupAdjacent<A>(same: (previous: A, current: A) => boolean): Operator<A, A[]> {
  requireFunction('groupAdjacent', same);
  return buffering<A, A[], A[]>('groupAdjacent', {
    create: () => [],
    add: (run, value) => {
      const ended = run.length && !same(run[run.length - 1], value) ? run.splice(0) : undefined;
      run.push(value);
      return ended;
    },
    flush: run => (run.length ? run : undefined),
  });
}
