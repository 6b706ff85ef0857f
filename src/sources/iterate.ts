import { sourceOf } from '../builders/source.js';
import { END, type End } from '../kernel/end.js';
import { requireFunction } from '../support/checks.js';

/**
 * The endless sequence `seed`, `next(seed)`, `next(next(seed))`, …
 *
 * @param seed - The first element.
 * @param next - Gives the element after one.
 *
 * @example
 * ```ts
 * pipe(iterate(1, n => n * 2), take(4), toArray()); // => [1, 2, 4, 8]
 * ```
 *
 * @public
 */
export function iterate<A>(seed: A, next: (previous: A) => A): Iterable<A> {
  requireFunction('iterate', next);
  return sourceOf('iterate', () => {
    let value: A | End = END;
    return () => (value = value === END ? seed : next(value));
  });
}
