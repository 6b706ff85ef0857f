import type { Operator } from '../src/kernel/types.js';
import { wired } from '../src/kernel/wiring.js';
import { END, open, type Cursor } from '../src/run/cursor.js';
import { isIndexed, viewOf, type Indexed } from '../src/run/iterable.js';
import { flushingOperator } from '../src/steps/flushing.js';
import { statefulOperator } from '../src/steps/stateful.js';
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
  const combineWith = <S>(otherOf: (own: S) => unknown): ((own: S, value: A) => R) =>
    wired((own, value) => f(value, otherOf(own) as B), ['zip', f, otherOf]);

  // As in any loop, an array is indexed, which the benchmark's "zipWith an array" shows to pay.
  if (isIndexed(other)) {
    return statefulOperator<A, R, Indexing>('zipWith', {
      create: () => ({ other, at: -1 }),
      admit: moveOn,
      output: combineWith(current),
      isDone: isPastEnd,
      copy: copyPosition,
    });
  }
  return flushingOperator<A, R, Reading>('zipWith', {
    create: () => ({ cursor: undefined, value: undefined }),
    admit: own => (own.value = (own.cursor ??= open(view)).read()) !== END,
    output: combineWith(own => own.value),
    isDone: own => own.value === END,
    release: own => own.cursor?.close(),
  });
}

interface Reading {
  cursor: Cursor | undefined;
  value: unknown;
}

interface Indexing {
  readonly other: Indexed<unknown>;
  at: number;
}

const moveOn = (own: Indexing): boolean => ++own.at < own.other.length;
const current = (own: Indexing): unknown => own.other[own.at];
const isPastEnd = (own: Indexing): boolean => own.at >= own.other.length;

function copyPosition(to: Indexing, from: Indexing): Indexing {
  to.at = from.at;
  return to;
}
