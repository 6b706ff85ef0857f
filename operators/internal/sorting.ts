import { rearranging } from '../../src/kernel/buffering.js';
import type { Operator } from '../../src/kernel/types.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { mergeSort } from '../../src/support/mergeSort.js';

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
