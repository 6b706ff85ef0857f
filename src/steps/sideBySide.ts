import type { Fold, Merge } from '../kernel/fold.js';
import { mergeIfAll } from '../kernel/mergeable.js';
import { closeEach } from '../support/closing.js';

/** The states of up to four folds. A lane holds its fold's state until that fold is done. */
interface Lanes {
  readonly states: readonly unknown[];
  a: unknown;
  b: unknown;
  c: unknown;
  d: unknown;
}

/** One fold that feeds several, and gives the list of their results. */
export function sideBySide<A>(folds: readonly Fold<A, unknown>[]): Fold<A, unknown[]> {
  if (folds.length <= 4) return inLanes(folds) as Fold<A, unknown[]>;
  const size = Math.ceil(folds.length / 4);
  const quarters = inLanes(
    [0, 1, 2, 3].map(i => sideBySide(folds.slice(i * size, (i + 1) * size))),
  );
  return { ...quarters, finish: lanes => quarters.finish(lanes as Lanes).flat() } as Fold<
    A,
    unknown[]
  >;
}

/**
 * Each lane has a call site of its own, which V8 can inline, where one in a loop would be shared
 * by them all. The benchmark's "count, sum, top three per group" shows it.
 */
function inLanes<A>(folds: readonly Fold<A, unknown>[]): Fold<A, unknown[], Lanes> {
  const [addA, addB, addC, addD] = folds.map(fold => fold.add);
  const lanesOf = (states: unknown[]): Lanes => {
    const [a, b, c, d] = states.map((state, i) => (folds[i].isDone?.(state) ? undefined : state));
    return { states, a, b, c, d };
  };
  return {
    create: () => lanesOf(folds.map(fold => fold.create())),
    add: (lanes, value) => {
      if (lanes.a !== undefined && addA(lanes.a, value)) lanes.a = undefined;
      if (lanes.b !== undefined && addB(lanes.b, value)) lanes.b = undefined;
      if (lanes.c !== undefined && addC(lanes.c, value)) lanes.c = undefined;
      if (lanes.d !== undefined && addD(lanes.d, value)) lanes.d = undefined;
      return isDone(lanes);
    },
    finish: ({ states }) => folds.map((fold, i) => fold.finish(states[i])),
    merge: mergeIfAll(folds, (left, right) =>
      lanesOf(
        left.states.map((state, i) =>
          folds[i].isDone?.(state)
            ? state
            : (folds[i].merge as Merge<unknown>)(state, right.states[i]),
        ),
      ),
    ),
    isDone,
    release: ({ states }) => closeEach(folds.keys(), i => folds[i].release?.(states[i])),
  };
}

const isDone = (lanes: Lanes): boolean => (lanes.a ?? lanes.b ?? lanes.c ?? lanes.d) === undefined;
