import type { Fold } from '../../src/kernel/fold.js';

export type Reducer<A, R> = (result: R, value: A) => R;

export function reduction<A, R>(
  initial: R,
  f: Reducer<A, R>,
  merge: Fold<A, R, { result: R }>['merge'],
): Fold<A, R, { result: R }> {
  return {
    create: () => ({ result: initial }),
    add: (state, value) => ((state.result = f(state.result, value)), false),
    finish: ({ result }) => result,
    merge,
  };
}
