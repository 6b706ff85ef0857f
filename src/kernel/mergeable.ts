import type { Fold, Merge, NotMergeable } from './fold.js';

export const canMerge = (fold: Fold<never>): boolean => typeof fold.merge === 'function';

/** The given `merge` if all the folds have one, and else the reason of the first that has none. */
export function mergeIfAll<S>(
  folds: readonly Fold<never>[],
  merge: Merge<S>,
): Merge<S> | NotMergeable {
  return (folds.find(fold => !canMerge(fold))?.merge as NotMergeable | undefined) ?? merge;
}

/** Merges two states of a fold that can merge. One that is done stays as it is. */
export const mergeUnlessDone = (fold: Fold, left: unknown, right: unknown): unknown =>
  fold.isDone?.(left) ? left : (fold.merge as Merge)(left, right);
