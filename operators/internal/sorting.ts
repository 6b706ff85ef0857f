import type { Fold } from '../../src/kernel/fold.js';
import type { Leaf } from '../../src/kernel/logic.js';
import { wrappingStage } from '../../src/kernel/stage.js';
import type { Operator } from '../../src/kernel/types.js';
import { leadersLeaf } from '../../src/orders/leaders.js';
import type { Order } from '../../src/orders/order.js';
import { rankingOf, type Ranking } from '../../src/orders/ranking.js';
import { flattenStage } from '../../src/steps/flatten.js';
import { flushingFold, openFlushing } from '../../src/steps/flushing.js';
import { operatorOf } from '../../src/steps/operator.js';
import { mergeSort } from '../../src/support/mergeSort.js';

/** `sortBy`. Where the later steps are known to take only a few elements, it holds only those. */
export function sorting<A>(
  name: string,
  orders: readonly (Order<A> | PropertyKey)[],
): Operator<A, A> {
  const ranking = rankingOf(name, orders);
  const gatherInto = <S>(next: Fold, leaf: Leaf<A, A[], S, unknown>): Fold =>
    flushingFold(
      name,
      {
        create: leaf.create,
        select: ranking.keyOf,
        keep: ranking.keep,
        admit: leaf.add,
        skips: leaf.skips,
        flush: leaf.finish,
        isReplayable: true,
      },
      next,
    );
  const wrap = (next: Fold): Fold => {
    const wanted = next.wants;
    return wanted === Infinity
      ? gatherInto(next, sortLeaf(ranking))
      : gatherInto(next, leadersLeaf(wanted, ranking));
  };
  return operatorOf(
    name,
    wrappingStage(ranking.keyOf, wrap, openFlushing),
    flattenStage(name, true),
  );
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
