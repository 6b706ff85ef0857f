import type { Fold, Merge } from '../kernel/fold.js';
import { leafFold } from './collector.js';

export type Reducer<A, R> = (result: R, value: A) => R;

interface Reduced<R> {
  result: R;
}

/** The fold that replaces its result with what a reducer gives for it and each element. */
export function reduction<A, R>(
  name: string,
  initial: R,
  reducer: Reducer<A, R>,
  merge?: Merge<Reduced<R>>,
): Fold<A, R, Reduced<R>> {
  const fold = leafFold<A, R, Reduced<R>>(name, {
    create: () => ({ result: initial }),
    add: (state, value) => {
      state.result = reducer(state.result, value);
      return false;
    },
    finish: ({ result }) => result,
    merge,
  });
  return { ...fold, wiring: ['reduce', reducer] };
}
