import { leafFold } from '../builders/folds/leaf.js';
import type { Flushing } from '../builders/stages/flushing.js';
import type { Fold } from '../kernel/fold.js';
import { copyOfKey } from '../keys/snapshot.js';
import { KEYED } from '../support/plainData.js';
import type { PartialAggregation } from './parts.js';

/** The arguments of one `add`: an element, or a key and its element. */
type Call = [selected: unknown, value?: unknown];

interface Kept {
  readonly own: unknown;
  readonly calls: Call[];
}

/**
 * Takes apart a step that has a `replay`. A partition keeps the calls that the step lets through, up to as
 * many as are `wanted`, and they are replayed on the whole. So the steps after it run only there, in
 * order, and need not merge.
 */
export function replayed(
  whole: Fold,
  logic: Flushing<unknown, unknown, unknown>,
  wanted: number,
): PartialAggregation {
  const { create, select, admit, isDone, flush } = logic;
  const callOf = (selected: unknown, value: unknown): Call =>
    select ? [copyOfKey(selected), value] : [selected];
  const hasEnough = ({ own, calls }: Kept): boolean => calls.length >= wanted || !!isDone?.(own);
  const partial = leafFold<unknown, Call[], Kept>('partial', {
    create: () => ({ own: create(), calls: [] }),
    select,
    add: (kept, selected, value) => {
      if (admit?.(kept.own, selected, value) ?? true) kept.calls.push(callOf(selected, value));
      return hasEnough(kept);
    },
    // A sort lets nothing through until its end.
    finish: ({ own, calls }) => {
      const all = flush
        ? (flush(own) as unknown[]).map(value => callOf(select!(value), value))
        : calls;
      // The later steps may take any part of an element for a key.
      return Object.assign(all, { [KEYED]: undefined });
    },
    isDone: hasEnough,
  });
  const join = (state: unknown, calls: unknown): unknown => {
    (calls as Call[]).some(([selected, value]) => whole.add(state, selected, value));
    return state;
  };
  return { whole, partial: partial as Fold, join };
}
