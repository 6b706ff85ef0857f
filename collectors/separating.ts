import type { Either } from 'fp-ts/lib/Either.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { append } from '../src/support/arrays.js';
import { requireNoArguments } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { isLeft } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Sorts `Either`s into their left and their right values.
 *
 * @example
 * ```ts
 * pipe([E.right(1), E.left('no'), E.right(2)], separating()); // => { left: ['no'], right: [1, 2] }
 * ```
 *
 * @buffers @merges @public
 */
export function separating<E, A>(none?: never): Collector<Either<E, A>, { left: E[]; right: A[] }>;
export function separating<E, A>(): Collector<Either<E, A>, { left: E[]; right: A[] }> {
  requireNoArguments('separating', arguments);
  type Sides = { left: E[]; right: A[] };
  return leafCollector<Either<E, A>, Sides, Sides>('separating', {
    create: () => ({ left: [], right: [] }),
    add: (sides, either) => {
      if (isLeft('separating', either)) sides.left.push(either.left);
      else sides.right.push(either.right);
      return false;
    },
    finish: identity,
    merge: (a, b) => ({ left: append(a.left, b.left), right: append(a.right, b.right) }),
  });
}
