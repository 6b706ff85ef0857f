import type { Leaf } from '../steps/collector.js';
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
  /** The score of that one, once the heap is full. An element with a higher score is worse. */
  bar: number;
  /** These are the ranking's, so that the score needs no closure. */
  readonly direction: number;
  readonly isPaired: true | undefined;
}

/** The logic that finds the `count` elements that would come first in a stable sort, in that order. */
export function leadersLeaf<A>(
  count: number,
  ranking: Ranking<A>,
): Leaf<A, A[], Leaders<A>, unknown> {
  const { keyOf, compare, direction = NaN, isPaired } = ranking;
  const byRank = (a: Ranked<A>, b: Ranked<A>): number => compare(a.key, b.key) || a.turn - b.turn;
  const isWorse: Precedes<Ranked<A>> = (a, b) => byRank(a, b) > 0;
  const inOrder = ({ heap }: Leaders<A>): Ranked<A>[] => [...heap].sort(byRank);

  const offer = (leaders: Leaders<A>, key: unknown, value: A): void => {
    const { heap } = leaders;
    if (heap.length < count) {
      heap.push({ key, value, turn: leaders.turns++ });
      // A sorted array is a heap, and none is needed until it is full.
      if (heap.length < count) return;
      heap.sort(byRank).reverse();
    } else if (compare(key, heap[0].key) < 0) {
      replaceRoot(heap, { key, value, turn: leaders.turns++ }, isWorse);
    }
    leaders.bar = scoreOf(leaders, heap[0].key);
  };
  return {
    create: () => ({ heap: [], turns: 0, bar: NaN, direction, isPaired }),
    select: keyOf,
    add: (leaders, key, value) => {
      if (!isBeaten(leaders, key)) offer(leaders, key, value);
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
 * which V8 could not inline. The benchmark's "maxBy" and "sort, then take" show it.
 */
const isBeaten = (leaders: Leaders<unknown>, key: unknown): boolean =>
  scoreOf(leaders, key) > leaders.bar;

const scoreOf = ({ direction, isPaired }: Leaders<unknown>, key: unknown): number => {
  const first = isPaired === undefined ? key : (key as unknown[])[0];
  return typeof first === 'number' ? direction * first : NaN;
};
