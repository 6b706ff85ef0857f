import { requireNoArguments } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { gathering } from './internal/gathering.js';

/**
 * Gives the elements last to first.
 *
 * @remarks
 * It holds all the elements.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], reverse(), toArray()); // => [3, 2, 1]
 * ```
 *
 * @buffers @public
 */
export function reverse<A>(none?: never): Operator<A, A>;
export function reverse<A>(): Operator<A, A> {
  requireNoArguments('reverse', arguments);
  return gathering('reverse', (values: A[]) => values.reverse());
}
