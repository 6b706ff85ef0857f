import { seekerOf, type Seeking } from '../src/builders/functions/seeking.js';
import { flushingOperator } from '../src/builders/stages/flushing.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import { open, type Cursor } from '../src/kernel/cursor.js';
import { END } from '../src/kernel/end.js';
import { withIr } from '../src/kernel/ir.js';
import { isIndexed, viewOf } from '../src/kernel/iterable.js';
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
  const combineWith = <S>(otherOf: (own: S) => unknown): ((own: S, value: A) => R) =>
    withIr((own, value) => f(value, otherOf(own) as B), { kind: 'zip', combine: f, otherOf });

  // As in any loop, an array is indexed, which the benchmark's "zipWith an array" shows to pay.
  if (isIndexed(other)) {
    return statefulOperator<A, R, Indexing>('zipWith', {
      create: () => ({ array: other, at: -1 }),
      admit: moveOn,
      output: combineWith(current),
      isDone: isPastEnd,
      loop: { copy: copyPosition },
    });
  }
  const seeker = seekerOf(view);
  if (seeker) {
    const { array, seek } = seeker;
    return statefulOperator<A, R, Seeking>('zipWith', {
      create: () => ({ array, at: -1, found: undefined }),
      admit: seek,
      output: combineWith(found),
      isDone: isPastEnd,
      loop: { copy: copyPosition },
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

type Indexing = Omit<Seeking, 'found'>;

const moveOn = (own: Indexing): boolean => ++own.at < own.array.length;
const current = (own: Indexing): unknown => own.array[own.at];
const found = (own: Seeking): unknown => own.found;
const isPastEnd = (own: Indexing): boolean => own.at >= own.array.length;

function copyPosition<S extends Indexing>(to: S, from: S): S {
  to.at = from.at;
  return to;
}
