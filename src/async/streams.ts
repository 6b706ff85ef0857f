import { ended } from '../run/cursor.js';
import { rethrow } from '../support/closing.js';
import { ignore } from '../support/functions.js';

// A stream's own iterator cannot be closed while it waits for data, and Node's not before its first
// read. These can.

interface WebStream<A> {
  getReader(): { read(): Promise<IteratorResult<A>>; cancel(): Promise<void>; releaseLock(): void };
}

interface NodeStream<A> extends AsyncIterable<A> {
  pipe: unknown;
  destroy(): unknown;
  once(event: 'error', listener: () => void): unknown;
}

export function streamOpener<A>(
  source: AsyncIterable<A> & Partial<WebStream<A> & NodeStream<A>>,
): (() => AsyncIterator<A>) | undefined {
  if (typeof source.getReader === 'function') return () => openWebStream(source as WebStream<A>);
  if (typeof source.pipe === 'function' && typeof source.destroy === 'function') {
    return () => openNodeStream(source as NodeStream<A>);
  }
  return undefined;
}

function openWebStream<A>(stream: WebStream<A>): AsyncIterator<A> {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  return {
    next: () =>
      reader.read().then(
        step => (step.done && unlock(), step),
        error => rethrow(error, unlock),
      ),
    return: async () => {
      const cancelled = reader.cancel();
      unlock();
      await cancelled;
      return ended();
    },
  };
}

function openNodeStream<A>(stream: NodeStream<A>): AsyncIterator<A> {
  const iterator = stream[Symbol.asyncIterator]();
  let isBetweenReads = false;
  const settle = (): void => void (isBetweenReads = true);
  return {
    next: () => {
      isBetweenReads = false;
      const step = iterator.next();
      step.then(settle, settle);
      return step;
    },
    return: async () => {
      // Between reads its own `return()` is better: it spares the socket under an HTTP request.
      if (!isBetweenReads) {
        stream.once('error', ignore);
        stream.destroy();
      }
      await iterator.return?.();
      return ended();
    },
  };
}
