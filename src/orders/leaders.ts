import type { Leaf } from '../kernel/logic.js';
import { replaceRoot, type Precedes } from '../support/heap.js';
import { firstOrderOf, type Ranking } from './ranking.js';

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
  /** Once the heap is full, the number that the worst key starts with, times `sign`. */
  bar: number;
  /** The direction of the first order, or NaN if that is not a natural order. */
  readonly sign: number;
}

/**
 * The logic that finds the `count` elements that would come first in a stable sort, in that order. It selects
 * the first order's key, and works out the later ones only for an element which that does not rule out.
 */
export function leadersLeaf<A>(
  count: number,
  ranking: Ranking<A>,
): Leaf<A, A[], Leaders<A>, unknown> {
  const { keep, compare, direction: sign = NaN, parts } = ranking;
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
    leaders.bar = scaled(sign, parts ? (worst as unknown[])[0] : worst);
  };
  const offerByFirst = (leaders: Leaders<A>, head: unknown, value: A): void => {
    const { first, later } = parts!;
    const worst = leaders.heap.length < count ? undefined : (leaders.heap[0].key as unknown[]);
    const order = worst ? first.compare(head, worst[0]) : -1;
    if (order > 0) return;
    const kept = first.keep(head);
    const rest = later.keyOf(value);
    if (order < 0 || later.compare(rest, worst![1]) < 0) offer(leaders, [kept, rest], value);
  };
  const consider = parts ? offerByFirst : offer;
  return {
    create: () => ({ heap: [], turns: 0, bar: NaN, sign }),
    select: firstOrderOf(ranking).keyOf,
    add: (leaders, key, value) => {
      if (!isBeaten(leaders, key)) consider(leaders, key, value);
      return false;
    },
    loop: { skips: isBeaten },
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

const scaled = (sign: number, key: unknown): number => (typeof key === 'number' ? sign * key : NaN);
