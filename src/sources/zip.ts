import { DONE } from '../kernel/cursor.js';
import type { ElementsOf } from '../kernel/inference.js';
import { reading } from './reading.js';

/**
 * Tuples of the elements at the same position, until the shortest input ends. The others are then
 * closed.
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
  return reading('zip', sources, cursors => () => {
    const tuple: unknown[] = [];
    for (const cursor of cursors) {
      const step = cursor.next();
      if (step.done) return DONE;
      tuple.push(step.value);
    }
    return tuple.length ? { done: false, value: tuple as ElementsOf<Sources> } : DONE;
  });
}
