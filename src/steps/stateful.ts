import type { Fold } from '../kernel/fold.js';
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
  readonly output?: (own: S, selected: K, value: A) => B;
  readonly isDone?: ((own: S) => boolean) | undefined;
  /** The most elements that it takes to give the values that are wanted, if that is known. */
  readonly wants?: (wanted: number) => number;
}

/** The state of a stateful stage, around that of the fold after it. */
export interface Frame<S> {
  readonly own: S;
  readonly next: unknown;
}

export function statefulFold<A, B, S, K>(
  name: string,
  logic: Stateful<A, B, S, K>,
  next: Fold,
): Fold<A, unknown, Frame<S>> {
  const { select, admit, output, isDone } = logic;
  const { add } = next;
  return {
    create: () => ({ own: logic.create(), next: next.create() }),
    add: ({ own, next: state }, value) => {
      const selected = (select ? select(value) : value) as K;
      const passes = !admit || admit(own, selected, value);
      return (
        (passes && add(state, output ? output(own, selected, value) : value)) || !!isDone?.(own)
      );
    },
    finish: frame => next.finish(frame.next),
    merge: { step: name },
    isDone: frame => isDone?.(frame.own) || next.isDone?.(frame.next),
    release: frame => next.release?.(frame.next),
    wiring: ['stateful', logic, next],
  };
}

export const statefulOperator = <A, B, S, K = A>(
  name: string,
  logic: Stateful<A, B, S, K>,
): Operator<A, B> => operatorOf(name, { wrap: next => statefulFold(name, logic, next) as Fold });
