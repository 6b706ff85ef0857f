import { closing, Cursor } from '../kernel/cursor.js';
import { guarded } from '../kernel/source.js';
import { closeEach, rethrow } from '../support/closing.js';

/**
 * An iterable that reads several inputs side by side. At each traversal, `start` gets a cursor for
 * each, and returns the function that gives the next result. All are closed, however it ends.
 */
export function reading<A, B>(
  name: string,
  sources: readonly Iterable<A>[],
  start: (cursors: readonly Cursor<A>[]) => () => IteratorResult<B, undefined>,
): Iterable<B> {
  const inputs = sources.map(source => guarded(name, source));
  return {
    [Symbol.iterator]: (): Iterator<B> => {
      const cursors: Cursor<A>[] = [];
      try {
        for (const input of inputs) cursors.push(new Cursor(input));
      } catch (error) {
        rethrow(error, () => closeEach(cursors, cursor => cursor.close()));
      }
      return closing(cursors, start(cursors));
    },
  };
}
