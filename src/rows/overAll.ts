import type { Fold } from '../kernel/fold.js';
import { withIr } from '../kernel/ir.js';
import type { WindowFunction } from '../kernel/logic.js';

export interface Whole {
  readonly state: unknown;
  isOver: boolean;
  result: unknown;
}

/** The window function that gives every row a fold's result over all of them. */
export function overAll(fold: Fold): WindowFunction<Whole> {
  const { create, add, finish, isDone, release } = fold;
  const see = ({ state }: Whole, row: unknown): boolean => isDone?.(state) || add(state, row);
  return {
    create: () => ({ state: create(), isOver: false, result: undefined }),
    reads: 'nothing',
    valueFor: ({ result }) => result,
    ahead: {
      count: Infinity,
      see: withIr(see, { kind: 'feed', fold }),
      end: whole => {
        whole.result = finish(whole.state);
        whole.isOver = true;
      },
      release: whole => {
        if (!whole.isOver) release?.(whole.state);
        whole.isOver = true;
      },
    },
  };
}
