import type { Fold } from '../../kernel/fold.js';
import { mergeUnlessDone } from '../../kernel/mergeable.js';
import { closeEach } from '../../support/closing.js';

// What the folds share whose state has one of each of several others, at fixed positions.

// These run for each group or window, where `map` would make a closure each time.

export function createEach(folds: readonly Fold[]): unknown[] {
  const states = new Array<unknown>(folds.length);
  for (let i = 0; i < folds.length; i++) states[i] = folds[i].create();
  return states;
}

export function finishEach(folds: readonly Fold[], states: readonly unknown[]): unknown[] {
  const results = new Array<unknown>(folds.length);
  for (let i = 0; i < folds.length; i++) results[i] = folds[i].finish(states[i]);
  return results;
}

export function mergeEach(
  folds: readonly Fold[],
  left: unknown[],
  right: readonly unknown[],
): unknown[] {
  for (let i = 0; i < folds.length; i++) left[i] = mergeUnlessDone(folds[i], left[i], right[i]);
  return left;
}

/** The function that releases each state, if any has something to release. */
export const releaserOf = (
  folds: readonly Fold[],
): ((states: readonly unknown[]) => void) | undefined =>
  folds.some(fold => fold.release)
    ? states => closeEach(folds.keys(), i => folds[i].release?.(states[i]))
    : undefined;

export const canAllStop = (folds: readonly Fold[]): boolean => folds.every(fold => fold.isDone);
