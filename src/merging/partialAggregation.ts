import { byKey } from '../builders/folds/byKey.js';
import { foldOf } from '../builders/folds/collector.js';
import { leafFold } from '../builders/folds/leaf.js';
import { routed } from '../builders/folds/routed.js';
import { sideBySide } from '../builders/folds/sideBySide.js';
import { flattenFold } from '../builders/stages/flatten.js';
import { withFinish, type Add, type Fold, type Merge, type NotMergeable } from '../kernel/fold.js';
import { filterMapFold } from '../kernel/fuse.js';
import type { Leaf } from '../kernel/logic.js';
import { canMerge } from '../kernel/mergeable.js';
import { mapTable, obtain, type Table } from '../keys/table.js';
import { identity, ignore } from '../support/functions.js';
import type { Collector } from '../types/steps.js';
import type { PartialAggregation } from './parts.js';
import { replayed } from './replayed.js';

/** Takes a collector apart, or refuses it with the reason. */
export function partialAggregationOf<A, R>(
  name: string,
  collector: Collector<A, R>,
): PartialAggregation<A, R> {
  const aggregation = takeApart(foldOf(name, collector) as Fold);
  if ('join' in aggregation) return aggregation as PartialAggregation<A, R>;
  throw TypeError(
    `${name}: cannot merge this collector, because ${aggregation.name} has to see all of its input in one run`,
  );
}

/**
 * A fold that merges needs no change. Any other is rebuilt from its IR, down to the steps that can
 * be replayed. That leaves a run on one thread as it is, and its bundle free of all this.
 */
function takeApart(whole: Fold): PartialAggregation | NotMergeable {
  const { merge, ir } = whole;
  if (typeof merge === 'function') {
    return { whole, partial: withFinish(whole, identity), join: merge as Merge };
  }
  const around = (
    inner: readonly Fold[],
    build: (inner: PartialAggregation[]) => Omit<PartialAggregation, 'whole'>,
  ): PartialAggregation | NotMergeable => {
    const aggregation = inner.map(takeApart);
    return (
      aggregation.find(each => !('join' in each)) ?? {
        whole,
        ...build(aggregation as PartialAggregation[]),
      }
    );
  };

  switch (ir.kind) {
    case 'filterMap':
      return around([ir.next], ([{ partial, join }]) => ({
        partial: filterMapFold(ir.test, ir.convert, partial),
        join,
      }));
    case 'flatten':
      return around([ir.next], ([{ partial, join }]) => ({
        partial: flattenFold(ir.name, partial, Infinity),
        join,
      }));
    case 'byKey':
      return around([ir.downstream], ([downstream]) => {
        const create = whole.create as () => Table<unknown>;
        const stateOf = ir.stateOf as typeof obtain;
        return {
          partial: byKey(ir.keyOf, downstream.partial, mapTable, create, stateOf) as Fold,
          join: byKey(ir.keyOf, joining(downstream), ignore, create, stateOf).merge as Merge,
        };
      });
    case 'routed':
      return around(ir.downstreams, downstreams => ({
        partial: routed(
          ir.route,
          downstreams.map(({ partial }) => partial),
          states => ({ states }),
        ) as Fold,
        join: routed(ir.route, downstreams.map(joining), ignore).merge as Merge,
      }));
    case 'sideBySide':
      return around(ir.branches, branches => ({
        partial: sideBySide(
          branches.map(({ partial }) => partial),
          identity,
        ) as Fold,
        join: sideBySide(branches.map(joining), ignore).merge as Merge,
      }));
    case 'stateful':
      return ir.logic.replay ? replayed(whole, ir.logic, ir.next.wants) : merge;
    case 'leaf':
      return ir.logic.replay ? replayed(whole, { create: ignore }, Infinity) : merge;
    case 'join':
    case 'drain':
    case 'perKey':
    case 'opaque':
    case 'push':
    case 'run':
      return merge;
  }
}

/** The whole, with `join` for its merge. */
const joining = ({ whole, join }: PartialAggregation): Fold => ({ ...whole, merge: join });

/** Holds a state, since a merge may give a new one. */
export interface Box {
  state: unknown;
}

/** The fold that joins the results of neighbouring partitions, in order, into the result of the whole. */
export function joinPartials<R>(aggregation: PartialAggregation<never, R>): Fold<unknown, R> {
  const { whole, join } = aggregation;
  const isDone = ({ state }: Box): boolean => !!whole.isDone?.(state);
  const add: Add<unknown, Box> = (box, partial) => {
    box.state = join(box.state, partial);
    return isDone(box);
  };
  const merge: Merge<Box> = (left, right) => {
    add(left, right.state);
    return left;
  };
  const logic: Leaf<unknown, R, Box> & { takes: unknown } = {
    takes: aggregation,
    // A new state comes first, so that none of those given is changed.
    create: () => ({ state: whole.create() }),
    add,
    finish: ({ state }) => whole.finish(state),
    merge: canMerge(whole) ? merge : undefined,
    isDone,
    replay: true,
  };
  return {
    ...leafFold('merging', logic),
    release: ({ state }: Box) => whole.release?.(state),
  } as Fold<unknown, R>;
}
