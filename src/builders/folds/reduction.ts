import type { Fold, Merge } from '../../kernel/fold.js';
import { withIr } from '../../kernel/ir.js';
import { show } from '../../support/checks.js';
import { constant } from '../../support/functions.js';
import { isObject } from '../../support/plainData.js';
import { leafFold } from './leaf.js';

export type Reducer<A, R> = (result: R, value: A) => R;

export interface Reduced<R> {
  result: R;
}

/** Replaces the result in a state with what a reducer gives for it and an element, and gives that. */
export const reduceInto = <A, R>(reducer: Reducer<A, R>): ((state: Reduced<R>, value: A) => R) =>
  withIr((state, value) => (state.result = reducer(state.result, value)), {
    kind: 'reduce',
    reducer,
  });

/** The function that gives the initial value of each run and each group. They would all share an object. */
export function starterOf<R>(name: string, initial: R | (() => R)): () => R {
  if (typeof initial === 'function') return initial as () => R;
  if (!isObject(initial)) return constant(initial);
  throw TypeError(
    `${name}: every run and group would share this initial value, ${show(initial)}; put () => before it`,
  );
}

/** The fold of a reducer. */
export function reduction<A, R>(
  name: string,
  start: () => R,
  reducer: Reducer<A, R>,
  merge?: Merge<Reduced<R>>,
): Fold<A, R, Reduced<R>> {
  const reduce = reduceInto(reducer);
  const fold = leafFold<A, R, Reduced<R>>(name, {
    create: () => ({ result: start() }),
    add: (state, value) => {
      reduce(state, value);
      return false;
    },
    finish: ({ result }) => result,
    merge,
  });
  return { ...fold, ir: { kind: 'run', action: reduce } };
}
