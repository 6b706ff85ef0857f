import { serialize } from 'node:v8';
import { push } from '../run/push.js';
import { show } from '../support/checks.js';
import { loadFold, type CollectorAddress } from './load.js';
import { viewOfContent, type Content } from './parts.js';

export interface Job {
  readonly collector: CollectorAddress;
  readonly content: Content;
}

/**
 * What a worker thread does: it gives the collector's unfinished state over one part. It
 * serializes the state itself, because a failure to clone a message would kill the thread and lose
 * the cause.
 */
export default async function work({ collector, content }: Job): Promise<Uint8Array> {
  try {
    return push(viewOfContent(content), { ...(await loadFold(collector)), finish: serialized });
  } catch (error) {
    throw cloneable(error);
  }
}

function serialized(state: unknown): Uint8Array {
  try {
    return serialize(state);
  } catch (cause) {
    throw new TypeError(
      `collectParallel: the collector's state cannot be cloned for another thread: ${(cause as Error).message}`,
      { cause },
    );
  }
}

/**
 * What was thrown, if its message survives cloning, and else an Error with its message and stack.
 */
function cloneable(thrown: unknown): unknown {
  const { message, stack } = Object(thrown) as Partial<Error>;
  try {
    if (Object(structuredClone(thrown)).message === message) return thrown;
  } catch {
    // It holds a function, say.
  }
  return Object.assign(new Error(message ?? show(thrown)), stack && { stack });
}
