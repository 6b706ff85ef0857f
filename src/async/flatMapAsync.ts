import { ended } from '../run/cursor.js';
import { requireNoString } from '../steps/flatten.js';
import { requireFunction } from '../support/checks.js';
import type { AsyncCursor } from './asyncCursor.js';
import { asyncLazy, asyncViewIn, tellOfError } from './asyncLazy.js';
import { opener } from './open.js';
import { asyncOperator } from './run.js';
import type { AsyncOperator, AsyncSource } from './types.js';

/**
 * Replaces each element with the elements of an iterable, which may be async, or a promise of one.
 *
 * @remarks
 * It reads one inner iterable at a time, lazily. An inner string is a `TypeError`.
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
): AsyncOperator<A, B> {
  requireFunction('flatMapAsync', f);
  return flattening('flatMapAsync', f);
}

export function flattening<A, B>(
  name: string,
  f: (value: A) => AsyncSource<B> | PromiseLike<AsyncSource<B>>,
): AsyncOperator<A, B> {
  return source => {
    /** The inner iterable that is being read, in the latest run. */
    let current: AsyncSource<B> | undefined;
    const results = asyncOperator<A, B>(name, (outer, run) => {
      let inner: AsyncCursor<B> | undefined;
      return async () => {
        for (;;) {
          const step = inner ? await inner.next() : ended();
          if (!step.done) return step;
          if (inner) run.drop(inner);
          current = undefined;
          const element = await outer.next();
          if (element.done || run.isClosed) return ended();
          current = await f(element.value);
          requireNoString(name, current);
          inner = run.open(opener(name, current)());
          // It came too late, but may hold something open.
          if (run.isClosed) await inner.close();
        }
      };
    })(source);
    return asyncLazy({ ...asyncViewIn(results)!, onError: error => tellOfError(current, error) });
  };
}
