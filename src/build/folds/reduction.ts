import type { Fold, Merge } from '../../kernel/fold.js';
import { withIr } from '../../kernel/ir.js';
import { leafFold } from './collector.js';
import { seedOf } from './seed.js';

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

/** The fold of a reducer. */
export function reduction<A, R>(
  name: string,
  initial: R,
  reducer: Reducer<A, R>,
  merge?: Merge<Reduced<R>>,
): Fold<A, R, Reduced<R>> {
  const reduce = reduceInto(reducer);
  const seed = seedOf(name, initial);
  const fold = leafFold<A, R, Reduced<R>>(name, {
    create: () => ({ result: seed.copy() }),
    add: (state, value) => {
      reduce(state, value);
      return false;
    },
    finish: ({ result }) => {
      seed.check?.();
      return result;
    },
    merge,
  });
  return { ...fold, ir: { kind: 'run', action: reduce } };
}
