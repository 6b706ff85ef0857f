import type { OrderOrName } from '../src/orders/order.js';
import type { WindowStep } from '../src/rows/types.js';
import type { Input, Shared } from '../src/types/inference.js';
import { placing } from './internal/places.js';

/**
 * As `rank`, but the next rank after a tie does not skip. This is SQL's DENSE_RANK.
 *
 * @remarks
 * It takes its orders, and costs, as `rank` does.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * pipe([7, 9, 9], denseRank(desc(n => n)), toArray()); // => [[7, 2], [9, 1], [9, 1]]
 * ```
 *
 * @buffers @public
 */
export function denseRank<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): WindowStep<Input<A, E>, [E, number], number>;
export function denseRank<A>(...orders: OrderOrName<A>[]): unknown {
  return placing('denseRank', orders, place => place.denseRank);
}
