import { combinedSource } from '../builders/source.js';
import { END } from '../kernel/end.js';
import type { ElementsOf } from '../types/inference.js';

/**
 * Tuples of the elements at the same position, until the shortest input ends. The others are then
 * closed.
 *
 * @param sources - The iterables, in order.
 *
 * @example
 * ```ts
 * [...zip(['a', 'b'], range(1, Infinity))]; // => [['a', 1], ['b', 2]]
 * ```
 *
 * @public
 */
export function zip<Sources extends Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<ElementsOf<Sources>> {
  return combinedSource('zip', sources, cursors => () => {
    const tuple: unknown[] = [];
    for (const cursor of cursors) {
      const value = cursor.read();
      if (value === END) return END;
      tuple.push(value);
    }
    return tuple.length ? (tuple as ElementsOf<Sources>) : END;
  });
}
