import { combinedSource } from '../builders/source.js';
import type { Cursor } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import type { ElementsOf } from '../types/inference.js';

/**
 * Every tuple of one element from each input, with the last input varying fastest.
 *
 * @remarks
 * Each input is read once and on demand, so one-shot and endless inputs work. It holds what it has
 * read of all but the first. With no inputs, there is one empty tuple.
 *
 * @param sources - The iterables, in order.
 *
 * @example
 * ```ts
 * [...cartesian(['a', 'b'], [1, 2])]; // => [['a', 1], ['a', 2], ['b', 1], ['b', 2]]
 * ```
 *
 * @public
 */
export function cartesian<Sources extends Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<ElementsOf<Sources>> {
  return combinedSource('cartesian', sources, cursors => {
    const wheels = cursors.map((cursor): Wheel => ({ cursor, seen: [], at: -1 }));
    const shown: unknown[] = [];

    const turn = (wheel: Wheel, position: number): boolean => {
      if (++wheel.at < wheel.seen.length) {
        shown[position] = wheel.seen[wheel.at];
        return true;
      }
      const value = wheel.cursor.read();
      if (value === END) return false;
      // The first wheel never comes round again, so it need not remember.
      if (position > 0) wheel.seen.push(value);
      shown[position] = value;
      return true;
    };
    const advance = (): boolean => {
      for (let position = wheels.length; position-- > 0;) {
        const wheel = wheels[position];
        if (turn(wheel, position)) return true;
        wheel.at = 0;
        shown[position] = wheel.seen[0];
      }
      return false;
    };

    let isFirst = true;
    return () => {
      const hasTuple = isFirst ? wheels.every(turn) : advance();
      isFirst = false;
      return hasTuple ? (shown.slice() as ElementsOf<Sources>) : END;
    };
  });
}

/** One input, as a wheel of an odometer. */
interface Wheel {
  readonly cursor: Cursor<unknown>;
  readonly seen: unknown[];
  at: number;
}
