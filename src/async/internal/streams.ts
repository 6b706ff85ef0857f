import { ended } from '../../kernel/end.js';
import { rethrow } from '../../support/closing.js';
import { ignore } from '../../support/functions.js';
import { ABORTS } from './aborts.js';

// A stream's own iterator cannot be closed while it waits for data, and Node's not before its first
// read. These can.

interface WebStream<A> {
  getReader(): { read(): Promise<IteratorResult<A>>; cancel(): Promise<void>; releaseLock(): void };
}

export interface NodeStream<A> extends AsyncIterable<A> {
  pipe: unknown;
  destroy(): unknown;
  resume(): unknown;
  readableFlowing: boolean | null;
  listenerCount(event: string): number;
  on(event: 'error' | 'resume', listener: (error: unknown) => void): unknown;
  off(event: 'error' | 'resume', listener: (error: unknown) => void): unknown;
  /** An HTTP server's request has both. */
  method?: unknown;
  httpVersion?: unknown;
}

export const isWebStream = <A>(value: unknown): value is WebStream<A> =>
  typeof (value as Partial<WebStream<A>> | undefined)?.getReader === 'function';

export function isNodeStream<A>(value: unknown): value is NodeStream<A> {
  const stream = value as Partial<NodeStream<A>> | undefined;
  return (
    typeof stream?.pipe === 'function' &&
    typeof stream.destroy === 'function' &&
    typeof stream[Symbol.asyncIterator] === 'function'
  );
}

export const isStream = (value: unknown): boolean => isWebStream(value) || isNodeStream(value);

/**
 * Gives the function that opens a source, if it is a stream. From now on an error of a Node stream
 * is kept for its reader, where with no listener it would end the process.
 */
export function streamOpener<A>(source: AsyncIterable<A>): (() => AsyncIterator<A>) | undefined {
  if (isWebStream<A>(source)) return () => openWebStream(source);
  if (!isNodeStream<A>(source)) return undefined;
  let failure: { error: unknown } | undefined;
  source.on('error', error => (failure ??= { error }));
  const letFlow = keepUndrained(source);
  return () => {
    letFlow();
    return openNodeStream(source, failure);
  };
}

/**
 * When a child process ends, Node resumes those of its streams that nobody listens to, and so throws
 * their data away. This stops that, and reads nothing. It gives the function that leaves the stream as it
 * was found, and says whether it had been resumed.
 */
export function keepUndrained(stream: NodeStream<unknown>): () => boolean {
  let wasResumed = false;
  const pause = (): void => {
    if (stream.listenerCount('data') > 0) return;
    wasResumed = true;
    // On Deno, `pause()` can make it miss its end.
    stream.readableFlowing = false;
  };
  stream.on('resume', pause);
  return () => {
    stream.off('resume', pause);
    if (wasResumed && isUnread(stream)) stream.readableFlowing = null;
    return wasResumed;
  };
}

export const isUnread = (stream: NodeStream<unknown>): boolean =>
  stream.listenerCount('data') + stream.listenerCount('readable') === 0;

function openWebStream<A>(stream: WebStream<A>): AsyncIterator<A> {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  return interruptible({
    next: () =>
      reader.read().then(
        step => {
          if (step.done) unlock();
          return step;
        },
        error => rethrow(error, unlock),
      ),
    return: async () => {
      const cancelled = reader.cancel();
      unlock();
      await cancelled;
      return ended();
    },
  });
}

function openNodeStream<A>(stream: NodeStream<A>, failure?: { error: unknown }): AsyncIterator<A> {
  const iterator = stream[Symbol.asyncIterator]();
  return interruptible({
    next: () => {
      if (!failure) return iterator.next();
      stream.destroy();
      return Promise.reject(failure.error);
    },
    return: async () => {
      // To destroy a request would reset its connection, before the handler could answer.
      if (typeof stream.method === 'string' && stream.httpVersion) {
        drain(iterator).catch(ignore);
      } else {
        stream.destroy();
        await iterator.return?.();
      }
      return ended();
    },
  });
}

const interruptible = <A>(iterator: AsyncIterator<A>): AsyncIterator<A> =>
  Object.assign(iterator, { [ABORTS]: undefined });

/** Reads to the end and keeps nothing, as Node does with a request that its handler does not read. */
async function drain(iterator: AsyncIterator<unknown>): Promise<void> {
  while (!(await iterator.next()).done);
}
