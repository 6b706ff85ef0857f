import { Cursor, open } from '../kernel/cursor.js';
import type { End } from '../kernel/end.js';
import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { newView } from '../kernel/view.js';
import { closeAll, mapEvery, rethrow } from '../support/closing.js';

/** A source. At each traversal, `start` gives the function that gives the next element. */
export const sourceOf = <A>(name: string, start: () => () => A | End): Iterable<A> =>
  new Lazy(newView(name, () => new Cursor(start())));

/**
 * A source that reads several inputs side by side. At each traversal, `start` gets a cursor for each.
 * All are closed, however it ends.
 */
export function combinedSource<A, B>(
  name: string,
  sources: readonly Iterable<A>[],
  start: (cursors: readonly Cursor<A>[]) => () => B | End,
): Iterable<B> {
  const inputs = sources.map(source => viewOf(name, source));
  return new Lazy(
    newView(name, () => {
      const cursors: Cursor<A>[] = [];
      const close = (): void => closeAll(cursors.reverse());
      try {
        // Those after one that cannot be opened may be running already, and so need closing too.
        mapEvery(inputs, input => cursors.push(open(input)));
      } catch (error) {
        rethrow(error, close);
      }
      return new Cursor(start(cursors), close);
    }),
  );
}
