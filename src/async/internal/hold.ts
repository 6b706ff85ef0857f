import { ignore } from '../../support/functions.js';
import { asyncViewIn } from './asyncLazy.js';
import {
  isNodeStream,
  isStream,
  isUnread,
  keepUndrained,
  streamOpener,
  type NodeStream,
} from './streams.js';

/** A value that waits its turn, and may hold something open meanwhile. */
export interface Held {
  /** It has been handed on, or was never for us to close. */
  release(): void;
  /** It will never be handed on. If that closes it, this gives a promise which never rejects. */
  discard(): Promise<unknown> | undefined;
}

/** Looks after a stream, a child process or the result of an async step, and tells of an error in a Node stream. */
export function hold(value: unknown, onError: (error: unknown) => void): Held | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const outputs = outputsOf(value);
  if (outputs.length) return holdChild(outputs);
  const source = value as AsyncIterable<unknown>;
  const view = Symbol.asyncIterator in value ? asyncViewIn(source) : undefined;
  if (!view && !isStream(value)) return undefined;
  const stream = isNodeStream(value) ? value : undefined;
  stream?.on('error', onError);
  const letFlow = stream && keepUndrained(stream);
  const close = async (): Promise<unknown> => (view?.start ?? streamOpener(source)!)().return?.();
  return {
    release: () => {
      stream?.off('error', onError);
      letFlow?.();
    },
    discard: () => close().catch(ignore),
  };
}

/** The streams of a child process that can be read. Any other value has none. */
export function outputsOf(value: unknown): NodeStream<unknown>[] {
  const { kill, stdio } = Object(value) as { kill?: unknown; stdio?: unknown };
  return typeof kill === 'function' && Array.isArray(stdio)
    ? stdio.slice(1).filter(isNodeStream)
    : [];
}

/** Keeps the output of a child process, which is not for us to close. */
function holdChild(outputs: readonly NodeStream<unknown>[]): Held {
  const releases = outputs.map(keepUndrained);
  const release = (): void =>
    outputs.forEach((stream, i) => {
      // What nobody begins to read is drained after all, or the child would never report `close`.
      if (releases[i]()) setTimeout(() => isUnread(stream) && stream.resume());
    });
  return { release, discard: () => void release() };
}
