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
    let isFirst = true;
    return () => {
      const hasTuple = isFirst ? wheels.every(turn) : advance(wheels);
      isFirst = false;
      return hasTuple ? (wheels.map(valueOf) as ElementsOf<Sources>) : END;
    };
  });
}

/** One input, as a wheel of an odometer. */
interface Wheel {
  readonly cursor: Cursor<unknown>;
  seen: unknown[];
  at: number;
}

const valueOf = ({ seen, at }: Wheel): unknown => seen[at];

function turn(wheel: Wheel, position: number): boolean {
  if (++wheel.at < wheel.seen.length) return true;
  const value = wheel.cursor.read();
  if (value === END) return false;
  // The first wheel never comes round again, so it need not remember.
  if (position === 0) wheel.seen = [];
  wheel.at = wheel.seen.push(value) - 1;
  return true;
}

function advance(wheels: readonly Wheel[]): boolean {
  for (let position = wheels.length; position-- > 0;) {
    if (turn(wheels[position], position)) return true;
    wheels[position].at = 0;
  }
  return false;
}
