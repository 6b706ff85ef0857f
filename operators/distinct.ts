import { addElement } from '../src/keys/keySet.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { firstPerKey } from './internal/firstPerKey.js';

/**
 * Keeps the first of equal elements, and passes it on at once.
 *
 * @remarks
 * Compares by the equality rule. Linear time; it holds the distinct elements.
 *
 * @example
 * ```ts
 * pipe([1, [2, 3], 1, [2, 3]], distinct(), toArray()); // => [1, [2, 3]]
 * ```
 *
 * @buffers @merges @public
 */
export function distinct<A>(none?: never): Operator<A, A>;
export function distinct<A>(): Operator<A, A> {
  requireNoArguments('distinct', arguments);
  return firstPerKey<A>('distinct', addElement);
}
