import type { OrderOrName } from '../src/orders/order.js';
import type { WindowStep } from '../src/rows/types.js';
import type { Input, Shared } from '../src/types/inference.js';
import { placing } from './internal/places.js';

/**
 * As `rank`, but scaled from 0 to 1: the share of the other elements that come before. This is SQL's
 * PERCENT_RANK.
 *
 * @remarks
 * It is 0 for a single element. It takes its orders, and costs, as `rank` does.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * pipe([{ ms: 8 }, { ms: 5 }, { ms: 6 }], attach({ p: percentRank('ms') }), toArray());
 * // => [{ ms: 8, p: 1 }, { ms: 5, p: 0 }, { ms: 6, p: 0.5 }]
 * ```
 *
 * @buffers @public
 */
export function percentRank<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): WindowStep<Input<A, E>, [E, number], number>;
export function percentRank<A>(...orders: OrderOrName<A>[]): unknown {
  return placing('percentRank', orders, ({ rank }, count) => (rank - 1) / Math.max(1, count - 1));
}
