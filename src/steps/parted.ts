import { withFinish, type Add, type Fold, type Merge, type Obstacle } from '../kernel/fold.js';
import type { Stage } from '../kernel/stage.js';
import type { Collector, Step } from '../kernel/types.js';
import type { Wired } from '../kernel/wiring.js';
import { filterMapFold } from '../run/fuse.js';
import { identity, ignore } from '../support/functions.js';
import { byKey, type FixedGroups } from './byKey.js';
import { foldOf, leafFold } from './collector.js';
import { flattenStage } from './flatten.js';
import { canMerge } from './mergeable.js';
import { replayed } from './replayed.js';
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
    inner: readonly Wired[],
    build: (...inner: Parted[]) => Omit<Parted, 'whole'>,
  ): Parted | Obstacle => {
    const parted = (inner as Fold[]).map(takeApart);
    return parted.find(each => !('join' in each)) ?? { whole, ...build(...(parted as Parted[])) };
  };

  switch (wiring?.[0]) {
    case 'filterMap': {
      const [, test, convert, next] = wiring;
      return around([next], ({ part, join }) => ({
        part: filterMapFold(test as Stage['test'], convert as Stage['convert'], part),
        join,
      }));
    }
    case 'flatten': {
      const [, name, , next] = wiring;
      return around([next], ({ part, join }) => ({ part: flattenStage(name).wrap!(part), join }));
    }
    case 'byKey': {
      const keyOf = wiring[1] as Step<unknown, unknown>;
      const fixed = wiring[5] as FixedGroups<unknown> | undefined;
      const groupsOf = (results: unknown[][]): unknown => ({
        inOrder: results.map(([key, state]) => ({ key, state })),
      });
      return around([wiring[6]], downstream => ({
        part: byKey(keyOf, downstream.part, groupsOf, fixed) as Fold,
        join: byKey(keyOf, joining(downstream), ignore, fixed).merge as Merge,
      }));
    }
    case 'sideBySide':
      return around(wiring.slice(2) as Wired[], (...branches) => ({
        part: sideBySide(
          branches.map(({ part }) => part),
          states => ({ states }),
        ) as Fold,
        join: sideBySide(branches.map(joining), ignore).merge as Merge,
      }));
    default:
      return replayed(whole, merge.name) ?? merge;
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
  });
  return { ...fold, release: ({ state }: Box) => whole.release?.(state) } as Fold<unknown, R>;
}
