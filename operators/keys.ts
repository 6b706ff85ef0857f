import { mapOperator } from '../src/builders/stages/operator.js';
import { requireNoArguments } from '../src/support/checks.js';
import { keyOfPair } from '../src/support/pairs.js';
import type { Operator, Pair } from '../src/types/steps.js';

/**
 * Gives the key of each pair.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(new Map([['a', 1], ['b', 2]]), keys(), toArray()); // => ['a', 'b']
 * ```
 *
 * @merges @public
 */
export function keys<K>(none?: never): Operator<Pair<K, unknown>, K>;
export function keys<K>(): Operator<Pair<K, unknown>, K> {
  requireNoArguments('keys', arguments);
  return mapOperator('keys', keyOfPair<K>('keys'));
}
