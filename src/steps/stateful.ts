import type { Fold } from '../kernel/fold.js';
import type { Stage } from '../kernel/stage.js';
import type { Operator, Step } from '../kernel/types.js';
import { operatorOf } from './operator.js';

/**
 * The logic of an operator that remembers something between elements, in a state `S`. For each
 * element it runs `select`, `admit` and `output`, in that order, and so passes on at most
 * one value. A part that is left out lets the element through.
 */
export interface Stateful<A, B, S, K = A> {
  readonly create: () => S;
  /** The user's callback for an element. */
  readonly select?: Step<A, K>;
  /** Whether to pass on a value. */
  readonly admit?: (own: S, selected: K, value: A) => boolean;
  /** As in `Leaf`: a quick test for what `admit` would ignore. */
  readonly skips?: ((own: S, selected: K) => boolean) | undefined;
  readonly output?: (own: S, selected: K, value: A) => B;
  readonly isDone?: ((own: S) => boolean) | undefined;
  /** As in `Leaf`: it lets a generated loop keep the state in registers. */
  readonly copy?: (to: S, from: S) => S;
  /** The most elements that it takes to give the values that are wanted, if that is known. */
  readonly wants?: (wanted: number) => number;
}

/** The state of a stateful stage, around that of the fold after it. */
export interface Frame<S> {
  readonly own: S;
  readonly next: unknown;
}

/** The fold of some logic, but for its `select`. */
export function statefulFold<A, B, S, K>(
  name: string,
  logic: Stateful<A, B, S, K>,
  next: Fold,
): Fold<K, unknown, Frame<S>> {
  const { select, admit, output, isDone } = logic;
  const { add } = next;
  return {
    create: () => ({ own: logic.create(), next: next.create() }),
    add: ({ own, next: state }, selected, original) => {
      const value = (select === undefined ? selected : original) as A;
      const passes = admit === undefined || admit(own, selected, value);
      return (
        (passes && add(state, output === undefined ? value : output(own, selected, value))) ||
        !!isDone?.(own)
      );
    },
    finish: frame => next.finish(frame.next),
    merge: { name },
    isDone: frame => isDone?.(frame.own) || next.isDone?.(frame.next),
    release: frame => next.release?.(frame.next),
    wiring: ['stateful', logic, next],
  };
}

export const statefulOperator = <A, B, S, K = A>(
  name: string,
  logic: Stateful<A, B, S, K>,
): Operator<A, B> =>
  operatorOf(name, {
    convert: logic.select,
    wrap: next => statefulFold(name, logic, next),
  } as Stage);
