import { requireFunction, requireOptions } from '../support/checks.js';
import { concurrencyOf } from './internal/concurrently.js';
import { flattening, inTurn } from './internal/flattening.js';
import { inLanes } from './internal/lanes.js';
import type { AsyncOperator, AsyncSource } from './types.js';

/**
 * Replaces each element with the elements of an iterable, which may be async, or a promise of one.
 *
 * @remarks
 * By default it reads one inner iterable at a time, lazily. With `concurrency`, that many are open at
 * once, and each is read one element ahead. Their elements keep the source's order, or with
 * `ordered: false` come as they arrive. An inner string is a `TypeError`.
 *
 * @param f - Gives a sync or an async iterable for an element, or a promise of one.
 * @param options - The `concurrency`, and whether the result is `ordered`.
 *
 * @example
 * ```ts
 * const pages = flatMapAsync(async function* (page: number) {
 *   yield* [`${page}a`, `${page}b`];
 * });
 * await pipe([1, 2], pages, collectAsync(toArray())); // => ['1a', '1b', '2a', '2b']
 * ```
 *
 * @public
 */
export function flatMapAsync<A, B>(
  f: (value: A) => (AsyncSource<B> & object) | PromiseLike<AsyncSource<B> & object>,
  options: {
    readonly concurrency?: number | undefined;
    readonly ordered?: boolean | undefined;
  } = {},
): AsyncOperator<A, B> {
  requireFunction('flatMapAsync', f);
  requireOptions('flatMapAsync', options, ['concurrency', 'ordered']);
  const { concurrency, ordered } = concurrencyOf('flatMapAsync', options);
  return flattening('flatMapAsync', f, concurrency === 1 ? inTurn : inLanes(concurrency, ordered));
}
