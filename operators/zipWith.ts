import { flushingOperator } from '../src/builders/stages/flushing.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { combining, zippingByIndex } from '../src/builders/stages/zipping.js';
import { open, type Cursor } from '../src/kernel/cursor.js';
import { END } from '../src/kernel/end.js';
import { viewOf } from '../src/kernel/iterable.js';
import { requireFunction } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Combines each element with the one at the same position in `other`, until either ends. Both are
 * then closed.
 *
 * @remarks
 * It finds that `other` has ended only after reading one more element of the source. Constant
 * memory.
 *
 * @param other - The iterable to read in step.
 * @param f - Combines an element with the one at the same position in `other`.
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
  const stage = zippingByIndex('zipWith', view, f);
  if (stage) return operatorOf('zipWith', stage);
  return flushingOperator<A, R, Reading>('zipWith', {
    create: () => ({ cursor: undefined, value: undefined }),
    admit: own => (own.value = (own.cursor ??= open(view)).read()) !== END,
    output: combining(f, (own: Reading) => own.value),
    isDone: own => own.value === END,
    release: own => own.cursor?.close(),
  });
}

interface Reading {
  cursor: Cursor | undefined;
  value: unknown;
}
