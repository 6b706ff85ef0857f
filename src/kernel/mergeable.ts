import { foldOf } from './collector.js';
import type { Add, Fold, Merge } from './fold.js';
import type { Collector } from './types.js';

export type MergeableFold<A, R> = Fold<A, R> & { readonly merge: Merge<unknown> };

/** The fold of a collector that can merge. Any other is refused, with the reason. */
export function mergeableFold<A, R>(name: string, collector: Collector<A, R>): MergeableFold<A, R> {
  const fold = foldOf(name, collector);
  if (typeof fold.merge === 'string') {
    throw TypeError(
      `${name}: cannot merge this collector, because ${fold.merge} has to see all of its input in one run`,
    );
  }
  return fold as MergeableFold<A, R>;
}

/** The fold that joins the states of neighbouring parts, in order, into the result of the whole. */
export function joinStates<R>(fold: MergeableFold<never, R>): Fold<unknown, R, { state: unknown }> {
  const isDone = ({ state }: { state: unknown }): boolean => !!fold.isDone?.(state);
  const add: Add<unknown, { state: unknown }> = (whole, part) => {
    whole.state = fold.merge(whole.state, part);
    return isDone(whole);
  };
  return {
    // A new state comes first, so that none of those given is changed.
    create: () => ({ state: fold.create() }),
    add,
    finish: ({ state }) => fold.finish(state),
    merge: (left, right) => (add(left, right.state), left),
    isDone,
  };
}

/** The given `merge` if all the folds have one, and else the reason why one has none. */
export function mergeIfAll<S>(
  folds: readonly Fold<never, unknown>[],
  merge: Merge<S>,
): Merge<S> | string {
  return folds.map(fold => fold.merge).find(reason => typeof reason === 'string') ?? merge;
}
