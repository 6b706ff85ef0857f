import type { Operator } from '../../src/kernel/types.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { flushingFlatOperator } from '../../src/steps/flatten.js';
import { mergeSort } from '../../src/support/mergeSort.js';

export function sorting<A>(name: string, orders: readonly Order<A>[]): Operator<A, A> {
  const { keyOf, compare } = rankingOf(name, orders);
  return flushingFlatOperator<A, A, { values: A[]; keys: unknown[] }, unknown>(name, {
    create: () => ({ values: [], keys: [] }),
    select: keyOf,
    admit: ({ values, keys }, key, value) => {
      values.push(value);
      keys.push(key);
      return false;
    },
    flush: ({ values, keys }) => mergeSort(values, keys, compare),
  });
}
