import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../../src/kernel/types.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf, type Ranking } from '../../src/orders/ranking.js';
import { leafCollector } from '../../src/steps/collector.js';
import { flowCollector } from '../../src/steps/flow.js';
import { requireCount } from '../../src/support/checks.js';
import { insert, replaceRoot, type Precedes } from '../../src/support/heap.js';
import type { Direction } from '../../src/support/keys.js';
import { first } from '../first.js';

interface Ranked<A> {
  readonly key: unknown;
  readonly value: A;
  /** Counts up in order of encounter, to break ties. */
  readonly turn: number;
}

/** The best so far, in a heap with the worst of them at the root. */
interface Leaders<A> {
  readonly heap: Ranked<A>[];
  turns: number;
}

/** The `count` elements that would come first in a stable sort, in that order. */
export function leading<A>(
  name: string,
  count: number,
  { keyOf, compare }: Ranking<A>,
): Collector<A, A[]> {
  requireCount(name, count);
  const byRank = (a: Ranked<A>, b: Ranked<A>): number => compare(a.key, b.key) || a.turn - b.turn;
  const isWorse: Precedes<Ranked<A>> = (a, b) => byRank(a, b) > 0;
  const inOrder = ({ heap }: Leaders<A>): Ranked<A>[] => [...heap].sort(byRank);

  const offer = (leaders: Leaders<A>, key: unknown, value: A): void => {
    const { heap } = leaders;
    if (heap.length < count) {
      insert(heap, { key, value, turn: leaders.turns++ }, isWorse);
    } else if (compare(key, heap[0].key) < 0) {
      replaceRoot(heap, { key, value, turn: leaders.turns++ }, isWorse);
    }
  };
  return leafCollector<A, A[], Leaders<A>, unknown>(name, {
    create: () => ({ heap: [], turns: 0 }),
    select: keyOf,
    add: (leaders, key, value) => {
      offer(leaders, key, value);
      return false;
    },
    finish: leaders => inOrder(leaders).map(({ value }) => value),
    merge: (left, right) => {
      for (const { key, value } of inOrder(right)) offer(left, key, value);
      return left;
    },
    isDone: () => count === 0,
  });
}

/** The element that would come first in a stable sort. */
export function leader<A>(
  name: string,
  orders: readonly Order<A>[],
  direction: Direction,
): Collector<A, Option<A>> {
  return flowCollector(name, leading(name, 1, rankingOf(name, orders, direction)), first());
}
