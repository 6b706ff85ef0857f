import type { OrderOrName } from '../src/orders/order.js';
import { windowStep } from '../src/rows/over.js';
import type { WindowStep } from '../src/rows/types.js';
import type { Input, Shared } from '../src/types/inference.js';
import { placing } from './internal/places.js';

/**
 * Pairs each element with its number in an order, from 1, and leaves the elements where they are. In
 * `attach`, it is a column of those numbers, as SQL's ROW_NUMBER is.
 *
 * @remarks
 * Elements that tie are numbered as they were met. With no order it numbers all of them that way, and
 * streams. Otherwise it costs as `rank` does.
 *
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @example
 * ```ts
 * pipe(['b', 'a'], rowNumber(), toArray()); // => [['b', 1], ['a', 2]]
 * pipe([{ ms: 8 }, { ms: 5 }, { ms: 8 }], attach({ n: rowNumber('ms') }), toArray());
 * // => [{ ms: 8, n: 2 }, { ms: 5, n: 1 }, { ms: 8, n: 3 }]
 * ```
 *
 * @buffers @public
 */
export function rowNumber<A, E extends A = A>(
  ...orders: OrderOrName<Shared<A, E>, E>[]
): WindowStep<Input<A, E>, [E, number], number>;
export function rowNumber<A>(...orders: OrderOrName<A>[]): unknown {
  if (orders.length) return placing('rowNumber', orders, place => place.rowNumber);
  return windowStep<{ count: number }>('rowNumber', {
    create: () => ({ count: 0 }),
    reads: 'nothing',
    valueFor: own => ++own.count,
  });
}
