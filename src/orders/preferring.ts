import type { Ord } from 'fp-ts/lib/Ord.js';
import type { AnyKey } from '../kernel/inference.js';
import { requireFunction, requireIterable } from '../support/checks.js';
import { identify, recognize } from '../support/equality.js';
import { ordOf, rankingOf } from './ranking.js';

/**
 * Puts the elements whose derived value is listed first, in the order of the list. The rest tie.
 *
 * @remarks
 * Reads the list once, and compares by the equality rule. The result is an fp-ts `Ord`.
 *
 * @example
 * ```ts
 * pipe(['x', 'bob', 'a', 'abc'], sortBy(preferring(id => id, ['abc', 'bob'])), toArray());
 * // => ['abc', 'bob', 'x', 'a']
 * ```
 *
 * @public
 */
export function preferring<A, B extends AnyKey>(
  selector: (value: A) => B,
  values: Iterable<NoInfer<B>>,
): Ord<A> {
  requireFunction('preferring', selector);
  requireIterable('preferring', values);
  const trie = {};
  const ranks = new Map<unknown, number>();
  for (const value of values) {
    const id = identify(trie, value);
    if (!ranks.has(id)) ranks.set(id, ranks.size);
  }
  const rankOf = (value: A): number => ranks.get(recognize(trie, selector(value))) ?? ranks.size;
  return ordOf('preferring', (name, direction) => rankingOf(name, [rankOf], direction));
}
