import { concurrently } from '../async/concurrently.js';
import { asyncOperator } from '../async/run.js';
import type { AsyncSource } from '../async/types.js';
import type { Content, Part } from './parts.js';

export type Outcome =
  { readonly state: unknown; readonly size: number } | { readonly error: unknown };

/**
 * Runs the parts, a bounded number at a time, and gives their outcomes in the source's order. An
 * error is an outcome too, so it counts only if one thread would have got that far.
 */
export function outcomesOf(
  parts: AsyncSource<Part>,
  run: (content: Content) => Promise<unknown>,
  workers: number,
): AsyncIterable<Outcome> {
  const start = async (part: Part | { error: unknown }): Promise<Outcome> =>
    'error' in part
      ? part
      : run(part.content).then(
          state => ({ state, size: part.size }),
          error => ({ error: explained(error) }),
        );
  // With a part waiting for each worker, none is idle while this thread merges.
  return concurrently(
    'collectParallel',
    { start, outputOf: (outcome): [Outcome] => [outcome] },
    2 * workers,
  )(withErrorLast(parts));
}

function withErrorLast(parts: AsyncSource<Part>): AsyncIterable<Part | { error: unknown }> {
  return asyncOperator<Part, Part | { error: unknown }>(
    'collectParallel',
    source => () => source.next().catch((error: unknown) => ({ done: false, value: { error } })),
  )(parts);
}

/** Says what the pool's own errors mean. A callback's error is left as it is. */
function explained(error: unknown): unknown {
  const { name, message, code } = Object(error) as NodeJS.ErrnoException;
  if (name === 'DataCloneError') {
    return new TypeError(
      `collectParallel: an element cannot be cloned for another thread: ${message}`,
      { cause: error },
    );
  }
  if (code === 'ERR_WORKER_OUT_OF_MEMORY' || /^worker exited with code/.test(message)) {
    return new Error(`collectParallel: a worker died: ${message}`, { cause: error });
  }
  return error;
}
