import type { Option } from 'fp-ts/lib/Option.js';
import { filterMapOperator } from '../src/builders/stages/operator.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Applies a function that gives an `Option`, and keeps the values.
 *
 * @remarks
 * Constant memory.
 *
 * @param f - Gives an Option for an element.
 *
 * @example
 * ```ts
 * pipe([4, -1, 9], filterMap(n => (n < 0 ? none : some(Math.sqrt(n)))), toArray()); // => [2, 3]
 * ```
 *
 * @merges @public
 */
export function filterMap<A, B>(f: (value: A) => Option<B>): Operator<A, B> {
  return filterMapOperator('filterMap', f);
}
