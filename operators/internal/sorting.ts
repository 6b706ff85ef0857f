import { flattenStage } from '../../src/build/stages/flatten.js';
import { flushingFold, openFlushing } from '../../src/build/stages/flushing.js';
import type { Fold } from '../../src/kernel/fold.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { wrappingStage, type Stage } from '../../src/kernel/stage.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import { firstOrderOf, type Ranking } from '../../src/orders/ranking.js';
import { mergeSort } from '../../src/support/mergeSort.js';

/** A sort. Where the later steps are known to take only a few elements, it holds only those. */
export function sortingStages<A>(name: string, ranking: Ranking<A>): Stage[] {
  const { keyOf, keep } = firstOrderOf(ranking);
  const gatherInto = <S>(next: Fold, leaf: Leaf<A, A[], S, unknown>): Fold =>
    flushingFold(
      name,
      {
        create: leaf.create,
        select: keyOf,
        admit: leaf.add,
        loop: leaf.loop,
        flush: leaf.finish,
        replay: { keep },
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

const sortLeaf = <A>({
  keep,
  compare,
  parts,
}: Ranking<A>): Leaf<A, A[], { values: A[]; keys: unknown[] }, unknown> => ({
  create: () => ({ values: [], keys: [] }),
  add: ({ values, keys }, key, value) => {
    values[values.length] = value;
    keys[keys.length] = keep(parts ? [parts.first.keep(key), parts.later.keyOf(value)] : key);
    return false;
  },
  finish: ({ values, keys }) => mergeSort(values, keys, compare),
});
