import { concurrently } from '../async/internal/concurrently.js';
import { asyncOperator } from '../async/internal/run.js';
import type { AsyncSource } from '../async/types.js';
import type { Partition } from './partitions.js';
import type { Verdict } from './pool.js';

export type Outcome =
  { readonly partition: Partition; readonly verdict: Verdict } | { readonly error: unknown };

/**
 * Runs the partitions, a bounded number at a time, and gives their outcomes in the source's order. An
 * error is an outcome too, so it counts only if one thread would have got that far.
 */
export function outcomesOf(
  partitions: AsyncSource<Partition>,
  run: (partition: Partition) => Promise<Verdict>,
  workers: number,
): AsyncIterable<Outcome> {
  // A partition that is no longer wanted is not waited for. Its thread is ended with the pool.
  const start = (
    partition: Partition | { error: unknown },
    signal: AbortSignal,
  ): Promise<Outcome> =>
    new Promise(resolve => {
      if ('error' in partition) return resolve(partition);
      signal.addEventListener('abort', () => resolve({ error: signal.reason }));
      run(partition).then(
        verdict => resolve({ partition, verdict }),
        error => resolve({ error }),
      );
    });
  // With a partition waiting for each worker, none is idle while this thread merges.
  return concurrently(
    'collectParallel',
    { start, outputOf: (outcome): [Outcome] => [outcome] },
    { concurrency: 2 * workers },
  )(withErrorLast(partitions));
}

function withErrorLast(
  partitions: AsyncSource<Partition>,
): AsyncIterable<Partition | { error: unknown }> {
  return asyncOperator<Partition, Partition | { error: unknown }>(
    'collectParallel',
    source => () => source.next().catch((error: unknown) => ({ done: false, value: { error } })),
  )(partitions);
}
