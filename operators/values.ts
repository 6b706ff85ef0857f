import { mapOperator } from '../src/builders/stages/operator.js';
import { requireNoArguments } from '../src/support/checks.js';
import { valueOfPair } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';

/**
 * Gives the value of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', 2]]), values(), toArray()); // => [1, 2]
 * ```
 *
 * @merges @public
 */
export function values<V>(none?: never): Operator<Pair<unknown, V>, V>;
export function values<V>(): Operator<Pair<unknown, V>, V> {
  requireNoArguments('values', arguments);
  return mapOperator('values', valueOfPair<V>('values'));
}
