import type { Fold, Merge } from '../kernel/fold.js';
import { closeEach } from '../support/closing.js';
import { mergeIfAll } from './mergeable.js';

export interface Branches {
  readonly states: readonly unknown[];
  /** Whether each is not done. */
  readonly live: boolean[];
  /** How many are not done. */
  open: number;
}

/** A fold that feeds several, and combines the list of their results. */
export function sideBySide<A, R>(
  folds: readonly Fold<A>[],
  combine: (results: unknown[]) => R,
): Fold<A, R, Branches> {
  const adds = folds.map(fold => fold.add);
  const branchesOf = (states: unknown[]): Branches => {
    const branches = { states, live: states.map(() => true), open: states.length };
    folds.forEach((fold, i) => fold.isDone?.(states[i]) && retire(branches, i));
    return branches;
  };
  return {
    create: () => branchesOf(folds.map(fold => fold.create())),
    add: (branches, value) => {
      const { states, live } = branches;
      for (let i = 0; i < live.length; i++) {
        const add = adds[i];
        if (live[i] && add(states[i], value) && retire(branches, i)) return true;
      }
      return false;
    },
    finish: ({ states }) => combine(folds.map((fold, i) => fold.finish(states[i]))),
    merge: mergeIfAll(folds, (left, right) =>
      branchesOf(
        left.states.map((state, i) =>
          left.live[i] ? (folds[i].merge as Merge)(state, right.states[i]) : state,
        ),
      ),
    ),
    isDone: ({ open }) => open === 0,
    release: ({ states }) => closeEach(folds.keys(), i => folds[i].release?.(states[i])),
    wiring: ['sideBySide', retire, ...folds],
  };
}

function retire(branches: Branches, position: number): boolean {
  branches.live[position] = false;
  return --branches.open === 0;
}
