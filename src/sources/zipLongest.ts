import type { Option } from 'fp-ts/lib/Option.js';
import { combinedSource } from '../builders/source.js';
import { END } from '../kernel/end.js';
import { none, some } from '../support/option.js';
import type { ElementsOf } from '../types/inference.js';

/**
 * Tuples of the elements at the same position, until the longest input ends. Each is an `Option`, which
 * is `none` past the end of its input.
 *
 * @param sources - The iterables, in order.
 *
 * @example
 * ```ts
 * [...zipLongest(['a', 'b'], [1])]; // => [[some('a'), some(1)], [some('b'), none]]
 * ```
 *
 * @public
 */
export function zipLongest<Sources extends Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<{ [I in keyof Sources]: Option<ElementsOf<Sources>[I]> }>;
export function zipLongest(...sources: Iterable<unknown>[]): Iterable<Option<unknown>[]> {
  return combinedSource('zipLongest', sources, cursors => () => {
    const values = cursors.map(cursor => cursor.read());
    if (values.every(value => value === END)) return END;
    return values.map(value => (value === END ? none : some(value)));
  });
}
