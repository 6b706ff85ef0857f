import type { Either } from 'fp-ts/lib/Either.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { append } from '../src/support/arrays.js';
import { requireNoArguments } from '../src/support/checks.js';
import { isLeft, right } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The first `Left` among `Either`s, or a `Right` of all their values.
 *
 * @example
 * ```ts
 * pipe([E.right(1), E.right(2)], sequencing()); // => E.right([1, 2])
 * pipe([E.right(1), E.left('no')], sequencing()); // => E.left('no')
 * ```
 *
 * @stops @buffers @merges @public
 */
export function sequencing<E, A>(none?: never): Collector<Either<E, A>, Either<E, A[]>>;
export function sequencing<E, A>(): Collector<Either<E, A>, Either<E, A[]>> {
  requireNoArguments('sequencing', arguments);
  return leafCollector<
    Either<E, A>,
    Either<E, A[]>,
    { values: A[]; failure: Either<E, never> | undefined }
  >('sequencing', {
    create: () => ({ values: [], failure: undefined }),
    add: (state, either) => {
      if (isLeft('sequencing', either)) state.failure = either;
      else state.values.push(either.right);
      return !!state.failure;
    },
    finish: ({ values, failure }) => failure ?? right(values),
    merge: (a, b) => ({ values: append(a.values, b.values), failure: b.failure }),
    isDone: ({ failure }) => !!failure,
  });
}
