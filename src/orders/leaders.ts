import type { Leaf } from '../steps/collector.js';
import { insert, replaceRoot, type Precedes } from '../support/heap.js';
import type { Direction } from '../support/keys.js';
import type { Ranking } from './ranking.js';

interface Ranked<A> {
  readonly key: unknown;
  readonly value: A;
  /** Counts up in order of encounter, to break ties. */
  readonly turn: number;
}

export interface Leaders<A> {
  /** The best so far, with the worst of them at the root. */
  readonly heap: Ranked<A>[];
  turns: number;
  /** The score of that one, once the heap is full. An element with a higher score is worse. */
  bar: number;
}

/** The logic that finds the `count` elements that would come first in a stable sort, in that order. */
export function leadersLeaf<A>(
  count: number,
  { keyOf, compare, direction = NaN as Direction, isPaired }: Ranking<A>,
): Leaf<A, A[], Leaders<A>, unknown> {
  const byRank = (a: Ranked<A>, b: Ranked<A>): number => compare(a.key, b.key) || a.turn - b.turn;
  const isWorse: Precedes<Ranked<A>> = (a, b) => byRank(a, b) > 0;
  const inOrder = ({ heap }: Leaders<A>): Ranked<A>[] => [...heap].sort(byRank);

  // Where a key starts with a number, most elements are turned away with no call of `compare`, which
  // V8 could not inline. The benchmark's "maxBy" and "sort, then take" show it.
  const scoreOf = (key: unknown): number => {
    const first = isPaired ? (key as unknown[])[0] : key;
    return typeof first === 'number' ? direction * first : NaN;
  };
  const offer = (leaders: Leaders<A>, key: unknown, value: A): void => {
    const { heap } = leaders;
    if (heap.length < count) {
      insert(heap, { key, value, turn: leaders.turns++ }, isWorse);
    } else if (compare(key, heap[0].key) < 0) {
      replaceRoot(heap, { key, value, turn: leaders.turns++ }, isWorse);
    }
    if (heap.length === count) leaders.bar = scoreOf(heap[0].key);
  };
  return {
    create: () => ({ heap: [], turns: 0, bar: NaN }),
    select: keyOf,
    add: (leaders, key, value) => {
      if (!(scoreOf(key) > leaders.bar)) offer(leaders, key, value);
      return false;
    },
    finish: leaders => inOrder(leaders).map(({ value }) => value),
    merge: (left, right) => {
      for (const { key, value } of inOrder(right)) offer(left, key, value);
      return left;
    },
    isDone: () => count === 0,
  };
}
