import { rearranging } from '../src/kernel/buffering.js';
import type { Input, Shared } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';
import { mergeSort } from '../src/orders/mergeSort.js';
import type { Order } from '../src/orders/order.js';
import { rankingOf } from '../src/orders/ranking.js';

/**
 * Sorts by the first order, with each later one breaking ties. Remaining ties keep their order.
 *
 * @remarks
 * A selector runs once per element, and missing keys come last. With no order, an element is its
 * own key. It holds all the elements, and takes O(n log n).
 *
 * @example
 * ```ts
 * pipe(['bb', 'c', 'aa'], sortBy(desc(s => s.length), s => s), toArray()); // => ['aa', 'bb', 'c']
 * ```
 *
 * @buffers @public
 */
export function sortBy<A, E extends A = A>(
  ...orders: Order<Shared<A, E>>[]
): Operator<Input<A, E>, E>;
export function sortBy<A>(...orders: Order<A>[]): Operator<A, A> {
  return sorting('sortBy', orders);
}

export function sorting<A>(name: string, orders: readonly Order<A>[]): Operator<A, A> {
  const { keyOf, compare } = rankingOf(name, orders);
  return rearranging(name, values =>
    mergeSort(
      values,
      values.map(value => keyOf(value)),
      compare,
    ),
  );
}
