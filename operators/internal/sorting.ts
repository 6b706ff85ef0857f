import { flattenStage } from '../../src/builders/stages/flatten.js';
import { flushingFold, openFlushing } from '../../src/builders/stages/flushing.js';
import type { Fold } from '../../src/kernel/fold.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { wrappingStage, type Stage } from '../../src/kernel/stage.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import { firstOrderOf, type Ranking } from '../../src/orders/ranking.js';
import { mergeSort } from '../../src/support/mergeSort.js';

/** A sort. Where the later steps are known to take only a few elements, it holds only those. */
export function sortingStages<A>(name: string, ranking: Ranking<A>): Stage[] {
  const { keyOf } = firstOrderOf(ranking);
  const gatherInto = <S>(next: Fold, leaf: Leaf<A, A[], S, unknown>): Fold =>
    flushingFold(
      name,
      {
        create: leaf.create,
        select: keyOf,
        admit: leaf.add,
        loop: leaf.loop,
        flush: leaf.finish,
        replay: true,
      },
      next,
    );
  const wrap = (next: Fold): Fold => {
    const wanted = next.wants;
    return wanted === Infinity
      ? gatherInto(next, sortLeaf(ranking))
      : gatherInto(next, leadersLeaf(wanted, ranking));
  };
  return [wrappingStage(keyOf, wrap, openFlushing), flattenStage(name, true)];
}

const sortLeaf = <A>(
  ranking: Ranking<A>,
): Leaf<A, A[], { values: A[]; keys: unknown[] }, unknown> => ({
  create: () => ({ values: [], keys: [] }),
  add: ({ values, keys }, key, value) => {
    const { keep, parts } = ranking;
    values[values.length] = value;
    keys[keys.length] = keep(parts ? [parts.first.keep(key), parts.later.keyOf(value)] : key);
    return false;
  },
  finish: ({ values, keys }) => sortInTurn(values, keys, ranking),
});

/** About this many pairs of keys stay in the processor's cache. */
const FEW = 5000;

/**
 * Sorts by the first order, and then each run of ties by the later ones. In a long sort that is
 * faster than comparing the pairs, which lie all over memory.
 */
function sortInTurn<V, A>(values: V[], keys: unknown[], { compare, parts }: Ranking<A>): V[] {
  if (!parts || keys.length <= FEW) return mergeSort(values, keys, compare);
  const pairs = keys as [unknown, unknown][];
  const firsts = pairs.map(pair => pair[0]);
  const order = mergeSort([...keys.keys()], [...firsts], parts.first.compare);
  const sorted: V[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const key = firsts[order[start]!];
    while (end < order.length && !parts.first.compare(key, firsts[order[end]!])) end++;
    let tied = order.slice(start, end);
    if (tied.length > 1) {
      tied = sortInTurn(
        tied,
        tied.map(at => pairs[at]![1]),
        parts.later,
      );
    }
    for (const at of tied) sorted.push(values[at]!);
  }
  return sorted;
}
