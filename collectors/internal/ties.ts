import { leafCollector } from '../../src/builders/folds/collector.js';
import type { Direction } from '../../src/keys/sortOrder.js';
import type { UnnamedOrder } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import type { Collector } from '../../src/types/steps.js';

interface Ties<A> {
  key: unknown;
  values: A[];
}

/** The elements that would tie for first in a sort, in order of encounter. */
export function tiesForFirst<A>(
  name: string,
  orders: readonly (UnnamedOrder<A> | PropertyKey)[],
  direction: Direction,
): Collector<A, A[]> {
  const { keyOf, keep, compare, isMissing } = rankingOf(name, orders, direction);
  const add = (ties: Ties<A>, key: unknown, value: A): boolean => {
    if (isMissing(key)) return false;
    const order = ties.values.length ? compare(key, ties.key) : -1;
    if (order < 0) {
      ties.key = keep(key);
      ties.values = [value];
    } else if (order === 0) {
      ties.values.push(value);
    }
    return false;
  };
  return leafCollector<A, A[], Ties<A>, unknown>(name, {
    create: () => ({ key: undefined, values: [] }),
    select: keyOf,
    add,
    finish: ({ values }) => values,
    merge: (left, right) => {
      for (const value of right.values) add(left, right.key, value);
      return left;
    },
  });
}
