import type { Operator } from '../src/kernel/types.js';
import { END, open, type Cursor, type End } from '../src/run/cursor.js';
import { viewOf } from '../src/run/iterable.js';
import { flushingOperator } from '../src/steps/flushing.js';
import { requireFunction } from '../src/support/checks.js';

/**
 * Combines each element with the one at the same position in `other`, until either ends. Both are
 * then closed.
 *
 * @remarks
 * It finds that `other` has ended only after reading one more element of the source. Constant
 * memory.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], zipWith([10, 20], (a, b) => a + b), toArray()); // => [11, 22]
 * ```
 *
 * @stops @public
 */
export function zipWith<A, B, R>(other: Iterable<B>, f: (value: A, other: B) => R): Operator<A, R> {
  const view = viewOf('zipWith', other);
  requireFunction('zipWith', f);
  type Other = { cursor: Cursor<B> | undefined; value: B | End | undefined };
  return flushingOperator<A, R, Other>('zipWith', {
    create: () => ({ cursor: undefined, value: undefined }),
    admit: own => (own.value = (own.cursor ??= open(view)).read()) !== END,
    output: (own, value) => f(value, own.value as B),
    isDone: own => own.value === END,
    release: own => own.cursor?.close(),
  });
}
