import type { Leaf } from '../kernel/logic.js';
import { replaceRoot, type Precedes } from '../support/heap.js';
import type { Ranking } from './ranking.js';

interface Ranked<A> {
  readonly key: unknown;
  readonly value: A;
  /** Counts up in order of encounter, to break ties. */
  readonly turn: number;
}

export interface Leaders<A> {
  /** The best so far. Once there are enough, the worst of them is at the root. */
  readonly heap: Ranked<A>[];
  turns: number;
  /** Once the heap is full, one of these is the number that its key starts with. Beyond is worse. */
  low: number;
  high: number;
}

/** The logic that finds the `count` elements that would come first in a stable sort, in that order. */
export function leadersLeaf<A>(
  count: number,
  ranking: Ranking<A>,
): Leaf<A, A[], Leaders<A>, unknown> {
  const { keyOf, keep, compare, direction, isPaired } = ranking;
  const byRank = (a: Ranked<A>, b: Ranked<A>): number => compare(a.key, b.key) || a.turn - b.turn;
  const isWorse: Precedes<Ranked<A>> = (a, b) => byRank(a, b) > 0;
  const inOrder = ({ heap }: Leaders<A>): Ranked<A>[] => [...heap].sort(byRank);
  const firstOf = (key: unknown): unknown => (isPaired === true ? (key as unknown[])[0] : key);

  const offer = (leaders: Leaders<A>, key: unknown, value: A): void => {
    const { heap } = leaders;
    if (heap.length < count) {
      heap.push({ key: keep(key), value, turn: leaders.turns++ });
      // A sorted array is a heap, and none is needed until it is full.
      if (heap.length < count) return;
      heap.sort(byRank).reverse();
    } else if (compare(key, heap[0].key) < 0) {
      replaceRoot(heap, { key: keep(key), value, turn: leaders.turns++ }, isWorse);
    }
    const bar = firstOf(heap[0].key);
    if (direction && typeof bar === 'number') leaders[direction < 0 ? 'low' : 'high'] = bar;
  };
  return {
    create: () => ({ heap: [], turns: 0, low: NaN, high: NaN }),
    select: keyOf,
    add: (leaders, key, value) => {
      if (!isBeaten(leaders, firstOf(key))) offer(leaders, key, value);
      return false;
    },
    skips: isBeaten,
    finish: leaders => inOrder(leaders).map(({ value }) => value),
    merge: (left, right) => {
      for (const { key, value } of inOrder(right)) offer(left, key, value);
      return left;
    },
    isDone: count === 0 ? () => true : undefined,
  };
}

/**
 * Where a key starts with a number, most elements are turned away by that, with no call of `compare`,
 * which V8 could not inline. The benchmark's "sort, then take" shows it.
 */
const isBeaten = (leaders: Leaders<unknown>, first: unknown): boolean =>
  typeof first === 'number' && (first < leaders.low || first > leaders.high);
