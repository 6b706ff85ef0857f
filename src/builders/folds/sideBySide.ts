import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Add, Fold } from '../../kernel/fold.js';
import { mergeIfAll } from '../../kernel/mergeable.js';
import { canAllStop, createEach, finishEach, mergeEach, releaserOf } from './branchStates.js';

/** A fold that feeds several, and combines the list of their results. */
export function sideBySide<R>(
  branches: readonly Fold[],
  combine: (results: unknown[]) => R,
): Fold<unknown, R, unknown[]> {
  const isDone = canAllStop(branches)
    ? (states: unknown[]) => branches.every((branch, i) => branch.isDone!(states[i]))
    : undefined;
  return {
    create: () => createEach(branches),
    add: branches.some(branch => branch.isDone) ? addToOpen(branches, isDone) : addToAll(branches),
    finish: states => combine(finishEach(branches, states)),
    merge: mergeIfAll(branches, (left, right) => mergeEach(branches, left, right)),
    isDone,
    release: releaserOf(branches),
    wants: Infinity,
    ir: { kind: 'sideBySide', branches },
  };
}

const addToOpen =
  (
    branches: readonly Fold[],
    areAllDone: Predicate<unknown[]> | undefined,
  ): Add<unknown, unknown[]> =>
  (states, value) => {
    let hasOneStopped = false;
    for (let i = 0; i < branches.length; i++) {
      const { add, isDone } = branches[i];
      if ((isDone === undefined || !isDone(states[i])) && add(states[i], value)) {
        hasOneStopped = true;
      }
    }
    return hasOneStopped && !!areAllDone?.(states);
  };

/**
 * For branches that never stop. The first four have a call site each, where V8 can often inline them,
 * as the benchmark's "count, sum, top three per group" shows.
 */
function addToAll(branches: readonly Fold[]): Add<unknown, unknown[]> {
  const adds: (Add | undefined)[] = branches.map(branch => branch.add);
  const [first, second, third, fourth] = adds;
  return (states, value) => {
    first?.(states[0], value);
    second?.(states[1], value);
    third?.(states[2], value);
    fourth?.(states[3], value);
    for (let i = 4; i < adds.length; i++) adds[i]!(states[i], value);
    return false;
  };
}
