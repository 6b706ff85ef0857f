import { requireFunction } from '../support/checks.js';
import { concurrently } from './internal/concurrently.js';
import type { AsyncOperator } from './types.js';

/**
 * Applies an async function to each element, several at a time if you allow it.
 *
 * @remarks
 * At most `concurrency` calls run at once, by default 1. Results keep the source's order, or with
 * `ordered: false` come as they finish. It holds fewer than twice `concurrency` elements, and so
 * with 1 reads none ahead. A call's signal aborts when its result is no longer wanted: on an early
 * exit, or on the first error from the source or from any call. That includes a call that has
 * finished, if its result was never delivered; a stream in such a result's place is closed.
 *
 * @example
 * ```ts
 * await pipe(
 *   [1, 2, 3],
 *   mapAsync(async n => n * 10, { concurrency: 2 }),
 *   collectAsync(toArray()),
 * ); // => [10, 20, 30]
 * ```
 *
 * @public
 */
export function mapAsync<A, B>(
  f: (value: A, signal: AbortSignal) => B,
  options: {
    readonly concurrency?: number | undefined;
    readonly ordered?: boolean | undefined;
  } = {},
): AsyncOperator<A, Awaited<B>> {
  requireFunction('mapAsync', f);
  return concurrently('mapAsync', { start: f, outputOf: result => [result] }, options);
}
