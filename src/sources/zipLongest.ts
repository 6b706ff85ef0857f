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
    const tuple = new Array<Option<unknown>>(cursors.length);
    let hasAny = false;
    for (let i = 0; i < cursors.length; i++) {
      const value = cursors[i].read();
      tuple[i] = value === END ? none : some(value);
      hasAny ||= value !== END;
    }
    return hasAny ? tuple : END;
  });
}
