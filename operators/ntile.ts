import type { OrderOrName } from '../src/orders/order.js';
import type { WindowStep } from '../src/rows/types.js';
import { requireSize } from '../src/support/checks.js';
import type { Input, Shared } from '../src/types/inference.js';
import { placing } from './internal/places.js';

/**
 * Splits the elements by an order into `n` buckets of nearly equal size, and pairs each with the number of
 * its bucket, from 1. In `attach`, it is a column of those numbers, as SQL's NTILE is.
 *
 * @remarks
 * The first buckets are the larger. Elements that tie go as they were met, and so may fall into different
 * buckets. With no order, all of them go that way. It costs as `rank` does.
 *
 * @param n - The number of buckets: 4 for quartiles, or 10 for deciles.
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * pipe([50, 10, 40, 20, 30], ntile(2, n => n), values(), toArray()); // => [2, 1, 2, 1, 1]
 * ```
 *
 * @buffers @public
 */
export function ntile<A, E extends A = A>(
  n: number,
  ...orders: OrderOrName<Shared<A, E>, E>[]
): WindowStep<Input<A, E>, [E, number], number>;
export function ntile<A>(n: number, ...orders: OrderOrName<A>[]): unknown {
  requireSize('ntile', n, 'a number of buckets');
  return placing('ntile', orders.length ? orders : [() => 0], ({ rowNumber }, count) => {
    const size = Math.floor(count / n);
    const larger = count % n;
    return rowNumber <= larger * (size + 1)
      ? Math.ceil(rowNumber / (size + 1))
      : Math.ceil((rowNumber - larger) / size);
  });
}
