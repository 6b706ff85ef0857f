import type { Either } from 'fp-ts/lib/Either.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { requireFunction } from '../src/support/checks.js';
import { left, right } from '../src/support/option.js';
import { requireSync } from '../src/support/promises.js';
import type { Operator, Sync } from '../src/types/steps.js';

/**
 * Applies a function that may throw: a `Right` of each result, or a `Left` of what was thrown.
 *
 * @remarks
 * Errors from the source and from other steps pass through. Constant memory.
 *
 * @param f - Gives the new value for an element, and may throw.
 *
 * @example
 * ```ts
 * pipe(['12', 'x'], tryMap(BigInt), map(E.isRight), toArray()); // => [true, false]
 * ```
 *
 * @merges @public
 */
export function tryMap<A, B>(
  f: ((value: A) => B) & Sync<B, 'for an async function, use mapAsync, and catch in it'>,
): Operator<A, Either<unknown, B>> {
  requireFunction('tryMap', f);
  return mapOperator('tryMap', (value: A): Either<unknown, B> => {
    let result: B;
    try {
      result = f(value);
    } catch (error) {
      return left(error);
    }
    requireSync('tryMap', 'use mapAsync, and catch in it', result);
    return right(result);
  });
}
