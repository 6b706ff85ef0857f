import { Cursor } from '../../kernel/cursor.js';
import { END } from '../../kernel/end.js';
import { pull } from '../../kernel/pull.js';
import type { View } from '../../kernel/view.js';
import { awaitInRun } from '../../support/cleanUps.js';
import { hold, outputsOf, type Held } from './hold.js';
import { isNodeStream, type NodeStream } from './streams.js';

/**
 * Holds the Node streams and the child processes in an array or a Set, or in the one under a view, until
 * each has its turn. It gives the function that starts a traversal.
 */
export function holdElements<A>(view: View<A>): () => Iterator<A> {
  const open = (): Iterator<A> => pull(view);
  let root: View = view;
  while (root.stage) root = root.input!;
  const { iterable } = root;
  if (!Array.isArray(iterable) && !(iterable instanceof Set)) return open;

  const waiting = new Map<unknown, Held>();
  const failures = new Map<unknown, unknown>();
  /** By the streams of each child process, which a view may give in its place. */
  const owners = new Map<unknown, unknown>();
  // Not through its iterator, which may be its own, and is to be read only when a run asks.
  iterable.forEach((value: unknown) => {
    if (typeof value !== 'object' || waiting.has(value)) return;
    const outputs = outputsOf(value);
    if (!isNodeStream(value) && !outputs.length) return;
    for (const stream of outputs) owners.set(stream, value);
    const onError = (error: unknown): void => {
      // One that somebody else listens for is theirs to handle.
      if ((value as NodeStream<unknown>).listenerCount('error') === 1) failures.set(value, error);
    };
    waiting.set(value, hold(value, onError)!);
  });
  if (!waiting.size) return open;

  const letGo = (isEarly: boolean): void => {
    // A stream that a view has left out, or might have, is not the run's to close.
    waiting.forEach(held =>
      isEarly && root === view ? awaitInRun(held.discard()) : held.release(),
    );
    waiting.clear();
  };
  return () => {
    const iterator = pull(view);
    return new Cursor<A>(
      () => {
        const { done, value } = iterator.next();
        if (done) {
          letGo(false);
          return END;
        }
        const owner = owners.get(value) ?? value;
        waiting.get(owner)?.release();
        waiting.delete(owner);
        if (failures.has(value)) throw failures.get(value);
        return value;
      },
      () => {
        letGo(true);
        iterator.return();
      },
    );
  };
}
