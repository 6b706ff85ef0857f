import type { OrderOrName } from '../src/orders/order.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';
import { leading } from './internal/leading.js';

/**
 * The `count` least elements, least first. Ties keep their order of encounter.
 *
 * @remarks
 * Costs and treats missing keys as `top` does.
 *
 * @param count - How many elements to keep.
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `minBy` gives one element, and `minAll` all that tie for the lead.
 *
 * @example
 * ```ts
 * pipe(['ccc', 'a', 'bb'], bottom(2, s => s.length)); // => ['a', 'bb']
 * ```
 *
 * @buffers @merges @public
 */
export function bottom<A, E extends A = A>(
  count: number,
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Collector<Input<A, E>, E[]>;
export function bottom<A>(count: number, ...orders: OrderOrName<A>[]): Collector<A, A[]> {
  return leading('bottom', count, orders, 1);
}
