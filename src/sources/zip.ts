import { combinedSource } from '../builders/source.js';
import { zippingByIndex } from '../builders/stages/zipping.js';
import { END } from '../kernel/end.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { viewAfter } from '../kernel/view.js';
import { pairOf } from '../support/pairs.js';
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
  // As a stage over the first, a pair of sources can run in one generated loop.
  const stage = sources.length === 2 && zippingByIndex('zip', viewOf('zip', sources[1]), pairOf);
  if (stage) return new Lazy(viewAfter(viewOf('zip', sources[0]), stage, 'zip'));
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
