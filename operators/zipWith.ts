import { batching } from '../src/kernel/buffering.js';
import { Cursor } from '../src/kernel/cursor.js';
import { guarded } from '../src/kernel/source.js';
import type { Operator } from '../src/kernel/types.js';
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
  const source = guarded('zipWith', other);
  requireFunction('zipWith', f);
  return batching<A, R, { cursor?: Cursor<B>; ended: boolean }>('zipWith', {
    create: () => ({ ended: false }),
    add: (own, value) => {
      const step = (own.cursor ??= new Cursor(source)).next();
      own.ended = !!step.done;
      return step.done ? undefined : [f(value, step.value)];
    },
    isDone: own => own.ended,
    release: own => own.cursor?.close(),
  });
}
