import type { Direction } from '../../src/keys/sortOrder.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import type { UnnamedOrder } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { requireCount } from '../../src/support/checks.js';
import type { Collector } from '../../src/types/steps.js';
import { skippingCollector } from './skipping.js';

const FEW = 32;

/** The `count` elements that would come first in a stable sort, in that order. */
export function leading<A>(
  name: string,
  count: number,
  orders: readonly (UnnamedOrder<A> | PropertyKey)[],
  direction: Direction,
): Collector<A, A[]> {
  requireCount(name, count);
  return skippingCollector(name, {
    ...leadersLeaf(count, rankingOf(name, orders, direction)),
    sliding: count <= FEW ? {} : undefined,
  });
}
