import type { Fold } from '../kernel/fold.js';
import type { Stateful } from '../kernel/logic.js';
import { wrappingStage, type Stage } from '../kernel/stage.js';
import type { Operator } from '../kernel/types.js';
import { operatorOf } from './operator.js';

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
  const { create, select, admit, output, isDone, wants } = logic;
  const { add, isDone: isNextDone, release } = next;
  return {
    create: () => ({ own: create(), next: next.create() }),
    add: ({ own, next: state }, selected, original) => {
      const value = (select === undefined ? selected : original) as A;
      const passes = admit === undefined || admit(own, selected, value);
      return (
        (passes && add(state, output === undefined ? value : output(own, selected, value))) ||
        (isDone !== undefined && isDone(own))
      );
    },
    finish: frame => next.finish(frame.next),
    merge: { name },
    isDone:
      (isDone ?? isNextDone) && (frame => !!(isDone?.(frame.own) || isNextDone?.(frame.next))),
    release: release && (frame => release(frame.next)),
    wants: wants ? wants(next.wants) : Infinity,
    wiring: { kind: 'stateful', logic: logic as Stateful, next },
  };
}

export const statefulStage = <A, B, S, K = A>(name: string, logic: Stateful<A, B, S, K>): Stage =>
  wrappingStage(logic.select, next => statefulFold(name, logic, next) as Fold);

export const statefulOperator = <A, B, S, K = A>(
  name: string,
  logic: Stateful<A, B, S, K>,
): Operator<A, B> => operatorOf(name, statefulStage(name, logic));
