import type { Fold } from '../../kernel/fold.js';
import type { Stateful } from '../../kernel/logic.js';
import type { Scope } from '../../kernel/scope.js';
import { wrappingStage, type Stage } from '../../kernel/stage.js';
import { closeEach } from '../../support/closing.js';
import type { Operator } from '../../types/steps.js';
import { operatorOf } from './operator.js';

/** The state of a stateful stage, around that of the fold after it. */
export interface Frame<S> {
  readonly own: S;
  readonly next: unknown;
  readonly scope: Scope | undefined;
}

/** The `release` of a frame, whose own state may have something to release too. */
export function frameReleaser<S>(
  releaseOwn: ((own: S) => void) | undefined,
  { release }: Fold,
): ((frame: Frame<S>) => void) | undefined {
  if (!releaseOwn) return release && (frame => release(frame.next));
  return frame =>
    closeEach([() => releaseOwn(frame.own), () => release?.(frame.next)], close => close());
}

/** The fold of some logic, but for its `select`. */
export function statefulFold<A, B, S, K>(
  name: string,
  logic: Stateful<A, B, S, K>,
  next: Fold,
): Fold<K, unknown, Frame<S>> {
  const { create, select, admit, output, isDone, wants } = logic;
  const { add, isDone: isNextDone } = next;
  return {
    create: scope => ({ own: create(scope), next: next.create(scope), scope }),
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
    release: frameReleaser(undefined, next),
    wants: wants ? wants(next.wants) : Infinity,
    ir: { kind: 'stateful', logic: logic as Stateful, next },
  };
}

export const statefulStage = <A, B, S, K = A>(name: string, logic: Stateful<A, B, S, K>): Stage =>
  wrappingStage(logic.select, next => statefulFold(name, logic, next) as Fold);

export const statefulOperator = <A, B, S, K = A>(
  name: string,
  logic: Stateful<A, B, S, K>,
): Operator<A, B> => operatorOf(name, statefulStage(name, logic));
