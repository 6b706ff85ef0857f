import type { OrderOrName } from '../src/orders/order.js';
import type { WindowStep } from '../src/rows/types.js';
import type { Input, Shared } from '../src/types/inference.js';
import { placing } from './internal/places.js';

/**
 * Pairs each element with its place in an order, from 1, and leaves the elements where they are. In
 * `attach`, it is a column of those places, as SQL's RANK is.
 *
 * @remarks
 * It takes the orders that `sortBy` takes. Elements that tie share a rank, and the next rank skips.
 * Missing keys tie for the last place. It holds all the elements, and takes O(n log n).
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `ranked` sorts the elements by their rank. `denseRank` leaves no gap after a tie, and `rowNumber` has no ties.
 *
 * @example
 * ```ts
 * pipe([7, 9, 9], rank(desc(n => n)), toArray()); // => [[7, 3], [9, 1], [9, 1]]
 * pipe([{ ms: 8 }, { ms: 5 }], attach({ place: rank('ms') }), toArray());
 * // => [{ ms: 8, place: 2 }, { ms: 5, place: 1 }]
 * ```
 *
 * @buffers @public
 */
export function rank<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): WindowStep<Input<A, E>, [E, number], number>;
export function rank<A>(...orders: OrderOrName<A>[]): unknown {
  return placing('rank', orders, place => place.rank);
}
