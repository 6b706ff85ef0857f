import { requireFunction, requireOptions } from '../support/checks.js';
import { concurrently } from './internal/concurrently.js';
import type { AsyncOperator } from './types.js';

/**
 * Applies an async function to each element, several at a time if you allow it.
 *
 * @remarks
 * At most `concurrency` calls run at once, by default 1. Results keep the source's order, or with
 * `ordered: false` come as they finish.
 *
 * `buffer` is how many finished results may wait behind a slow one, and may be `Infinity`. By default it is
 * `2 * concurrency - 2`, so one call at a time reads nothing ahead. A small `buffer` never lowers the
 * concurrency: the calls that are running have room for their results.
 *
 * A call's signal aborts when its result is no longer wanted: on an early exit, or on the first error from
 * the source or from any call. That includes a call that has finished, if its result was never delivered.
 * If that result is a stream, it is closed.
 *
 * @param f - Gives the new value for an element, and may be async. It also gets a signal.
 * @param options - The `concurrency`, the `buffer`, and whether the result is `ordered`.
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
    readonly buffer?: number | undefined;
  } = {},
): AsyncOperator<A, Awaited<B>> {
  requireFunction('mapAsync', f);
  requireOptions('mapAsync', options, ['concurrency', 'ordered', 'buffer']);
  return concurrently('mapAsync', { start: f, outputOf: result => [result] }, options);
}
