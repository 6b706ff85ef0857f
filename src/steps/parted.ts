import { withFinish, type Add, type Fold, type Merge, type Obstacle } from '../kernel/fold.js';
import type { Collector } from '../kernel/types.js';
import { filterMapFold } from '../run/fuse.js';
import { identity, ignore } from '../support/functions.js';
import { mapTable } from '../support/table.js';
import { byKey } from './byKey.js';
import { foldOf, leafFold } from './collector.js';
import { flattenFold } from './flatten.js';
import { canMerge } from './mergeable.js';
import { replayed } from './replayed.js';
import { routed } from './routed.js';
import { sideBySide } from './sideBySide.js';

/** A fold, taken apart so that the parts of its input can run apart. */
export interface Parted<A = unknown, R = unknown> {
  readonly whole: Fold<A, R>;
  /** Runs over one part. Its result is plain data. */
  readonly part: Fold<A>;
  /** Takes such a result into a state of `whole` that is not done, as `Merge` does. */
  readonly join: Merge;
}

/** Takes a collector apart, or refuses it with the reason. */
export function partedOf<A, R>(name: string, collector: Collector<A, R>): Parted<A, R> {
  const parted = takeApart(foldOf(name, collector) as Fold);
  if ('join' in parted) return parted as Parted<A, R>;
  throw TypeError(
    `${name}: cannot merge this collector, because ${parted.name} has to see all of its input in one run`,
  );
}

/**
 * A fold that merges is its own part. Any other is rebuilt from its wiring, down to the steps that can
 * be replayed. That leaves a run on one thread as it is, and its bundle free of all this.
 */
function takeApart(whole: Fold): Parted | Obstacle {
  const { merge, wiring } = whole;
  if (typeof merge === 'function') {
    return { whole, part: withFinish(whole, identity), join: merge as Merge };
  }
  const around = (
    inner: readonly Fold[],
    build: (inner: Parted[]) => Omit<Parted, 'whole'>,
  ): Parted | Obstacle => {
    const parted = inner.map(takeApart);
    return parted.find(each => !('join' in each)) ?? { whole, ...build(parted as Parted[]) };
  };

  switch (wiring.kind) {
    case 'filterMap':
      return around([wiring.next], ([{ part, join }]) => ({
        part: filterMapFold(wiring.test, wiring.convert, part),
        join,
      }));
    case 'flatten':
      return around([wiring.next], ([{ part, join }]) => ({
        part: flattenFold(wiring.name, part, Infinity),
        join,
      }));
    case 'byKey':
      return around([wiring.downstream], ([downstream]) => ({
        part: byKey(wiring.keyOf, downstream.part, groups =>
          mapTable(groups, downstream.part.finish),
        ) as Fold,
        join: byKey(wiring.keyOf, joining(downstream), ignore).merge as Merge,
      }));
    case 'routed':
      return around(wiring.downstreams, downstreams => ({
        part: routed(
          wiring.route,
          downstreams.map(({ part }) => part),
          states => ({ states }),
        ) as Fold,
        join: routed(wiring.route, downstreams.map(joining), ignore).merge as Merge,
      }));
    case 'sideBySide':
      return around(wiring.branches, branches => ({
        part: sideBySide(
          branches.map(({ part }) => part),
          identity,
        ) as Fold,
        join: sideBySide(branches.map(joining), ignore).merge as Merge,
      }));
    case 'stateful':
      return wiring.logic.isReplayable ? replayed(whole, wiring.logic, wiring.next.wants) : merge;
    case 'leaf':
      return wiring.logic.isReplayable ? replayed(whole, { create: ignore }, Infinity) : merge;
    case 'join':
    case 'perKey':
    case 'opaque':
    case 'push':
    case 'run':
      return merge;
  }
}

/** The whole, with `join` for its merge. */
const joining = ({ whole, join }: Parted): Fold => ({ ...whole, merge: join });

/** The fold that joins the results of neighbouring parts, in order, into the result of the whole. */
export function joinParts<R>({ whole, join }: Parted<never, R>): Fold<unknown, R> {
  type Box = { state: unknown };
  const isDone = ({ state }: Box): boolean => !!whole.isDone?.(state);
  const add: Add<unknown, Box> = (box, part) => {
    box.state = join(box.state, part);
    return isDone(box);
  };
  const merge: Merge<Box> = (left, right) => {
    add(left, right.state);
    return left;
  };
  const fold = leafFold<unknown, R, Box>('merging', {
    // A new state comes first, so that none of those given is changed.
    create: () => ({ state: whole.create() }),
    add,
    finish: ({ state }) => whole.finish(state),
    merge: canMerge(whole) ? merge : undefined,
    isDone,
    isReplayable: true,
  });
  return { ...fold, release: ({ state }: Box) => whole.release?.(state) } as Fold<unknown, R>;
}
