import type { Ord } from 'fp-ts/lib/Ord.js';
import { andThen } from '../builders/functions/chain.js';
import { handlingOf, keySelectorOf } from '../builders/functions/selectors.js';
import { emptyTable, lookUp, obtain } from '../keys/table.js';
import { requireList } from '../support/checks.js';
import { identity } from '../support/functions.js';
import type { AnyKey } from '../types/inference.js';
import type { Names, Picked } from '../types/propertyNames.js';
import { ordOf, rankingOf } from './ranking.js';

/**
 * Puts the elements whose derived value is listed first, in the order of the list. The rest tie.
 *
 * @remarks
 * Reads the list once, and compares by the equality rule. The result is an fp-ts `Ord`.
 *
 * @param selector - Gives the value to look for in the list.
 * @param values - The values that come first, in order.
 * @param name - The name of the property to look for in the list.
 *
 * @example
 * ```ts
 * pipe(['x', 'bob', 'a', 'abc'], sortBy(preferring(id => id, ['abc', 'bob'])), toArray());
 * // => ['abc', 'bob', 'x', 'a']
 * ```
 *
 * @public
 */
export function preferring<A, const N extends Names<A>>(
  name: N,
  values: Iterable<NoInfer<Picked<A, N>>>,
): Ord<A>;
export function preferring<A, B extends AnyKey>(
  selector: (value: A) => B,
  values: Iterable<NoInfer<B>>,
): Ord<A>;
export function preferring<A>(given: unknown, values: Iterable<unknown>): Ord<A> {
  const selector = keySelectorOf<A>('preferring', given);
  requireList('preferring', values);
  const ranks = emptyTable<number>('preferring');
  let count = 0;
  const keyFor = handlingOf(given) ?? identity;
  for (const value of values) obtain(ranks, keyFor(value), () => count++);
  const rankOfKey = (key: unknown): number => lookUp(ranks, key) ?? count;
  const rankOf = andThen(selector, rankOfKey);
  return ordOf('preferring', (name, direction) => rankingOf(name, [rankOf], direction));
}
