import type { Fold } from '../../src/kernel/fold.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { wrappingStage, type Stage } from '../../src/kernel/stage.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import type { Ranking } from '../../src/orders/ranking.js';
import { filterMapFold } from '../../src/run/fuse.js';
import { flattenStage } from '../../src/steps/stages/flatten.js';
import { flushingFold, openFlushing } from '../../src/steps/stages/flushing.js';
import { mergeSort } from '../../src/support/mergeSort.js';

/** A sort. Where the later steps are known to take only a few elements, it holds only those. */
export function sortingStages<A>(name: string, ranking: Ranking<A>): Stage[] {
  const gatherInto = <S>(
    next: Fold,
    leaf: Leaf<A, A[], S, unknown>,
    { keyOf, keep }: Ranking<A>,
  ): Fold => {
    const { create, add: admit, skips, finish: flush, alsoCalls } = leaf;
    const logic = {
      create,
      select: keyOf,
      keep,
      admit,
      skips,
      flush,
      alsoCalls,
      isReplayable: true,
    };
    const fold = flushingFold(name, logic, next);
    return ranking.halves ? filterMapFold(undefined, keyOf as Stage['convert'], fold) : fold;
  };
  const wrap = (next: Fold): Fold =>
    next.wants === Infinity
      ? gatherInto(next, sortLeaf(ranking), ranking)
      : gatherInto(next, leadersLeaf(next.wants, ranking), ranking.halves?.[0] ?? ranking);
  // With several orders, which key to select depends on what follows.
  const convert = ranking.halves ? undefined : ranking.keyOf;
  return [wrappingStage(convert, wrap, openFlushing), flattenStage(name, true)];
}

const sortLeaf = <A>({
  keep,
  compare,
}: Ranking<A>): Leaf<A, A[], { values: A[]; keys: unknown[] }, unknown> => ({
  create: () => ({ values: [], keys: [] }),
  add: ({ values, keys }, key, value) => {
    values[values.length] = value;
    keys[keys.length] = keep(key);
    return false;
  },
  finish: ({ values, keys }) => mergeSort(values, keys, compare),
});
