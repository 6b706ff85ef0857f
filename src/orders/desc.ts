import type { Ord } from 'fp-ts/lib/Ord.js';
import type { Direction } from '../keys/sortOrder.js';
import { requireAtMost } from '../support/checks.js';
import type { OrderOrName, SortKey } from './order.js';
import { ordOf, rankingOf } from './ranking.js';

/**
 * Reverses an order. Missing keys stay last.
 *
 * @remarks
 * The result is an fp-ts `Ord`.
 *
 * @param order - A property name, a function that gives a key, or anything with `compare`.
 * @param name - A property name.
 *
 * @example
 * ```ts
 * pipe([2, NaN, 10], sortBy(desc(n => n)), toArray()); // => [10, 2, NaN]
 * ```
 *
 * @public
 */
export function desc<A>(order: OrderOrName<A>): Ord<A>;
// Inside a callback, such as that of `choices.map`, nothing says what the elements are.
export function desc<K extends PropertyKey, A = unknown>(
  name: K & NoInfer<unknown extends A ? unknown : never>,
): Ord<unknown extends A ? Record<K, SortKey> : A>;
export function desc<A>(order: OrderOrName<A>): Ord<A> {
  requireAtMost('desc', 1, arguments);
  return ordOf('desc', (name, direction) => rankingOf(name, [order], -direction as Direction));
}
