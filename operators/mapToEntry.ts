import { both } from '../src/builders/functions/chain.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { requireFunction } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { pairOf } from '../src/support/pairs.js';
import type { Input } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Pairs each element with a value derived from it.
 *
 * @remarks
 * Constant memory.
 *
 * @param f - Gives the value to pair with an element.
 *
 * @example
 * ```ts
 * pipe(['a', 'bb'], mapToEntry(s => s.length), toArray()); // => [['a', 1], ['bb', 2]]
 * ```
 *
 * @merges @public
 */
export function mapToEntry<A, V, E extends A = A>(
  f: (value: A) => V,
): Operator<Input<A, E>, [E, V]>;
export function mapToEntry<A, V>(f: (value: A) => V): Operator<A, [A, V]> {
  requireFunction('mapToEntry', f);
  return mapOperator('mapToEntry', both(pairOf<A, V>, identity, f));
}
