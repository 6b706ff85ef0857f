import type { Add, Fold, Merge, Obstacle } from '../kernel/fold.js';
import type { Collector } from '../kernel/types.js';
import { foldOf, leafFold } from './collector.js';

export type MergeableFold<A, R> = Fold<A, R> & { readonly merge: Merge };

export const canMerge = <A, R>(fold: Fold<A, R>): fold is MergeableFold<A, R> =>
  typeof fold.merge === 'function';

/** The fold of a collector that can merge. Any other is refused, with the reason. */
export function mergeableFold<A, R>(name: string, collector: Collector<A, R>): MergeableFold<A, R> {
  const fold = foldOf(name, collector);
  if (canMerge(fold)) return fold;
  const { name: step } = fold.merge as Obstacle;
  throw TypeError(
    `${name}: cannot merge this collector, because ${step} has to see all of its input in one run`,
  );
}

/** The fold that joins the states of neighbouring parts, in order, into the result of the whole. */
export function joinStates<R>(fold: MergeableFold<never, R>): Fold<unknown, R> {
  type Whole = { state: unknown };
  const isDone = ({ state }: Whole): boolean => !!fold.isDone?.(state);
  const add: Add<unknown, Whole> = (whole, part) => {
    whole.state = fold.merge(whole.state, part);
    return isDone(whole);
  };
  return leafFold<unknown, R, Whole>('merging', {
    // A new state comes first, so that none of those given is changed.
    create: () => ({ state: fold.create() }),
    add,
    finish: ({ state }) => fold.finish(state),
    merge: (left, right) => {
      add(left, right.state);
      return left;
    },
    isDone,
  }) as Fold<unknown, R>;
}

/** The given `merge` if all the folds have one, and else the obstacle of the first that has none. */
export function mergeIfAll<S>(folds: readonly Fold<never>[], merge: Merge<S>): Merge<S> | Obstacle {
  return (folds.find(fold => !canMerge(fold))?.merge as Obstacle | undefined) ?? merge;
}
