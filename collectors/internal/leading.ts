import type { Option } from 'fp-ts/lib/Option.js';
import type { Leaf } from '../../src/kernel/logic.js';
import type { Collector } from '../../src/kernel/types.js';
import { isBeaten, leadersLeaf, type Leaders } from '../../src/orders/leaders.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf } from '../../src/orders/ranking.js';
import { leafCollector } from '../../src/steps/collector.js';
import { requireCount } from '../../src/support/checks.js';
import type { Direction } from '../../src/support/keys.js';
import { none, some } from '../../src/support/option.js';
import { withArrayPath } from './arrayPath.js';

/** The `count` elements that would come first in a stable sort, in that order. */
export function leading<A>(
  name: string,
  count: number,
  orders: readonly Order<A>[],
  direction: Direction,
): Collector<A, A[]> {
  requireCount(name, count);
  return leafCollector(name, leadersLeaf(count, rankingOf(name, orders, direction)));
}

/** The element that would come first in a stable sort. */
export function leader<A>(
  name: string,
  orders: readonly Order<A>[],
  direction: Direction,
): Collector<A, Option<A>> {
  const leaf = leadersLeaf(1, rankingOf(name, orders, direction));
  const finish = ({ heap }: Leaders<A>): Option<A> => (heap.length ? some(heap[0].value) : none);
  const collector = leafCollector(
    name,
    Object.assign(leaf as Leaf<A, unknown, Leaders<A>, unknown>, { finish }),
  ) as Collector<A, Option<A>>;
  // Nearly every element is beaten, and here costs no call but the selector's. The benchmark's "maxBy" shows it.
  return withArrayPath(collector, array => {
    const { select, add } = leaf;
    const leaders = leaf.create();
    for (let i = 0; i < array.length; i++) {
      const value = array[i];
      const key = select!(value);
      if (!isBeaten(leaders, key)) add(leaders, key, value);
    }
    return leaders;
  });
}
