import { Cursor, open } from '../kernel/cursor.js';
import { END } from '../kernel/end.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';

/**
 * Repeats an iterable without end. Cycling nothing is empty.
 *
 * @remarks
 * It reads the iterable again for each lap and holds nothing, so a one-shot iterator needs `cache`
 * first.
 *
 * @param source - Any iterable.
 *
 * @example
 * ```ts
 * pipe(cycle(['a', 'b']), take(5), joining()); // => 'ababa'
 * ```
 *
 * @public
 */
export function cycle<A>(source: Iterable<A>): Iterable<A> {
  const input = viewOf('cycle', source);
  const openLaps = (): Cursor<A> => {
    let lap: Cursor<A> | undefined;
    return new Cursor(
      () => {
        const value = lap ? lap.read() : END;
        return value === END ? (lap = open(input)).read() : value;
      },
      // If nothing was wanted, the source may still be an open iterator.
      () => (lap ?? open(input)).close(),
    );
  };
  return new Lazy(newView('cycle', openLaps, input));
}
