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
  /** Once the heap is full, the numbers that the worst key starts with, each times its direction. */
  bar: number;
  secondBar: number;
  /** The directions of the first two orders. One that is not a natural order has NaN. */
  readonly sign: number;
  readonly secondSign: number;
}

/** The logic that finds the `count` elements that would come first in a stable sort, in that order. */
export function leadersLeaf<A>(
  count: number,
  ranking: Ranking<A>,
): Leaf<A, A[], Leaders<A>, unknown> {
  const { keyOf, keep, compare, direction, later } = ranking;
  const [sign, secondSign] = [direction ?? NaN, later?.direction ?? NaN];
  const skips = later ? isPairBeaten : isBeaten;
  const byRank = (a: Ranked<A>, b: Ranked<A>): number => compare(a.key, b.key) || a.turn - b.turn;
  const isWorse: Precedes<Ranked<A>> = (a, b) => byRank(a, b) > 0;
  const inOrder = ({ heap }: Leaders<A>): Ranked<A>[] => [...heap].sort(byRank);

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
    const worst = heap[0].key;
    const [first, rest] = later ? (worst as unknown[]) : [worst];
    leaders.bar = scaled(sign, first);
    leaders.secondBar = scaled(secondSign, rest);
  };
  return {
    create: () => ({ heap: [], turns: 0, bar: NaN, secondBar: NaN, sign, secondSign }),
    select: keyOf,
    add: (leaders, key, value) => {
      if (!skips(leaders, key)) offer(leaders, key, value);
      return false;
    },
    loop: { skips },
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
const isBeaten = ({ sign, bar }: Leaders<unknown>, key: unknown): boolean =>
  scaled(sign, key) > bar;

/** The same where a second order breaks ties, as in the benchmark's "sort by two keys". */
function isPairBeaten(leaders: Leaders<unknown>, pair: unknown): boolean {
  const first = scaled(leaders.sign, (pair as unknown[])[0]);
  if (first !== leaders.bar) return first > leaders.bar;
  return scaled(leaders.secondSign, (pair as unknown[])[1]) > leaders.secondBar;
}

const scaled = (sign: number, key: unknown): number => (typeof key === 'number' ? sign * key : NaN);
