import type { OrderOrName } from '../src/orders/order.js';
import type { Input, Shared } from '../src/types/inference.js';
import type { Collector } from '../src/types/steps.js';
import { leading } from './internal/leading.js';

/**
 * The `count` greatest elements, greatest first. Ties keep their order of encounter.
 *
 * @remarks
 * Missing keys come last. With no order, an element is its own key. It holds `count` elements in a
 * heap, and takes O(n log count).
 *
 * @param count - How many elements to keep.
 * @param orders - A property name, a function that gives a key, or a comparator such as `desc(…)`.
 * Each order breaks the ties of those before it.
 *
 * @see `maxBy` gives one element, and `maxAll` all that tie for the lead.
 *
 * @example
 * ```ts
 * pipe([100, 300, 500, 150], top(3, n => n)); // => [500, 300, 150]
 * ```
 *
 * @buffers @merges @public
 */
export function top<A, E extends A = A>(
  count: number,
  ...orders: OrderOrName<Shared<A, E>, E>[]
): Collector<Input<A, E>, E[]>;
export function top<A>(count: number, ...orders: OrderOrName<A>[]): Collector<A, A[]> {
  return leading('top', count, orders, -1);
}
