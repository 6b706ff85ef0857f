import { combinedSource } from '../builders/source.js';
import { END } from '../kernel/end.js';
import type { ElementsOf } from '../types/inference.js';

/**
 * One element from each input in turn, until all have ended.
 *
 * @param sources - The iterables, in order.
 *
 * @example
 * ```ts
 * [...interleave([1, 2, 3], ['a'])]; // => [1, 'a', 2, 3]
 * ```
 *
 * @public
 */
export function interleave<Sources extends Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<ElementsOf<Sources>[number]>;
export function interleave(...sources: Iterable<unknown>[]): Iterable<unknown> {
  return combinedSource('interleave', sources, cursors => {
    const live = [...cursors];
    let turn = 0;
    return () => {
      while (live.length) {
        turn %= live.length;
        const value = live[turn++].read();
        if (value !== END) return value;
        live.splice(--turn, 1);
      }
      return END;
    };
  });
}
