import { ignore } from '../../support/functions.js';
import { asyncViewIn } from './asyncLazy.js';
import { isAsync, opener } from './open.js';
import { isNodeStream, isStream } from './streams.js';
import type { AsyncSource } from '../types.js';

/** A value that waits its turn, and may hold something open meanwhile. */
export interface Held {
  /** It has been handed on, or was never for us to close. */
  release(): void;
  /** It will never be handed on. */
  discard(): void;
}

/** Looks after a stream, or the result of an async step, and tells of an error in a Node stream. */
export function hold(
  name: string,
  value: unknown,
  onError: (error: unknown) => void,
): Held | undefined {
  const source = value as AsyncSource<unknown>;
  if (!isStream(value) && !(isAsync(source) && asyncViewIn(source))) return undefined;
  const stream = isNodeStream(value) ? value : undefined;
  stream?.on('error', onError);
  const close = async (): Promise<unknown> => opener(name, source)().return?.();
  return {
    release: () => void stream?.off('error', onError),
    discard: () => void close().catch(ignore),
  };
}
