import type { Collector } from '../../src/kernel/types.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { leafCollector } from '../../src/steps/folds/collector.js';
import { requireCount } from '../../src/support/checks.js';
import type { Direction } from '../../src/support/sortOrder.js';

const FEW = 32;

/** The `count` elements that would come first in a stable sort, in that order. */
export function leading<A>(
  name: string,
  count: number,
  orders: readonly (Order<A> | PropertyKey)[],
  direction: Direction,
): Collector<A, A[]> {
  requireCount(name, count);
  return leafCollector(name, {
    ...leadersLeaf(count, rankingOf(name, orders, direction)),
    isBounded: count <= FEW,
  });
}
