import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../../src/kernel/types.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf, type Ranking } from '../../src/orders/ranking.js';
import { leafCollector } from '../../src/steps/collector.js';
import { flowCollector } from '../../src/steps/flow.js';
import { requireCount } from '../../src/support/checks.js';
import type { Direction } from '../../src/support/keys.js';
import { first } from '../first.js';

/** The `count` elements that would come first in a stable sort, in that order. */
export function leading<A>(name: string, count: number, ranking: Ranking<A>): Collector<A, A[]> {
  requireCount(name, count);
  return leafCollector(name, leadersLeaf(count, ranking));
}

/** The element that would come first in a stable sort. */
export function leader<A>(
  name: string,
  orders: readonly Order<A>[],
  direction: Direction,
): Collector<A, Option<A>> {
  return flowCollector(name, leading(name, 1, rankingOf(name, orders, direction)), first());
}
