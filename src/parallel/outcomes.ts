import { concurrently } from '../async/internal/concurrently.js';
import { asyncOperator } from '../async/internal/run.js';
import type { AsyncSource } from '../async/types.js';
import type { Content, Part } from './parts.js';
import type { Verdict } from './pool.js';

export type Outcome =
  { readonly part: Part; readonly verdict: Verdict } | { readonly error: unknown };

/**
 * Runs the parts, a bounded number at a time, and gives their outcomes in the source's order. An
 * error is an outcome too, so it counts only if one thread would have got that far.
 */
export function outcomesOf(
  parts: AsyncSource<Part>,
  run: (content: Content) => Promise<Verdict>,
  workers: number,
): AsyncIterable<Outcome> {
  const start = async (part: Part | { error: unknown }): Promise<Outcome> =>
    'error' in part
      ? part
      : run(part.content).then(
          verdict => ({ part, verdict }),
          error => ({ error }),
        );
  // With a part waiting for each worker, none is idle while this thread merges.
  return concurrently(
    'collectParallel',
    { start, outputOf: (outcome): [Outcome] => [outcome] },
    { concurrency: 2 * workers },
  )(withErrorLast(parts));
}

function withErrorLast(parts: AsyncSource<Part>): AsyncIterable<Part | { error: unknown }> {
  return asyncOperator<Part, Part | { error: unknown }>(
    'collectParallel',
    source => () => source.next().catch((error: unknown) => ({ done: false, value: { error } })),
  )(parts);
}
