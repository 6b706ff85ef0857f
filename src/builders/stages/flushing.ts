import { Cursor, open } from '../../kernel/cursor.js';
import { END, type End } from '../../kernel/end.js';
import { withFinish, type Fold } from '../../kernel/fold.js';
import type { Stateful } from '../../kernel/logic.js';
import { Outlet } from '../../kernel/outlet.js';
import { adderOf } from '../../kernel/scope.js';
import { wrappingStage, type Stage } from '../../kernel/stage.js';
import type { View } from '../../kernel/view.js';
import { closeAll } from '../../support/closing.js';
import type { Operator } from '../../types/steps.js';
import { operatorOf } from './operator.js';
import { frameReleaser, statefulFold } from './stateful.js';

/** The logic of a stateful operator that has something to do at the end. */
export interface Flushing<A, B, S, K = A> extends Stateful<A, B, S, K> {
  /** The value that is left, or `END`. It is not asked for once the later steps have stopped. */
  readonly flush?: (own: S) => B | End;
  /** Closes what the state holds open. It is called however the run ends, and maybe twice. */
  readonly release?: (own: S) => void;
}

export function flushingFold<A, B, S, K>(
  name: string,
  logic: Flushing<A, B, S, K>,
  next: Fold,
): Fold {
  const { flush, release } = logic;
  const addIn = next.ir.kind === 'flatten' ? adderOf(next) : undefined;
  const fold = withFinish(statefulFold(name, logic, next), frame => {
    const rest = flush && !next.isDone?.(frame.next) ? flush(frame.own) : END;
    release?.(frame.own);
    if (rest !== END) (addIn?.(frame.scope) ?? next.add)(frame.next, rest);
    return next.finish(frame.next);
  });
  return (release ? { ...fold, release: frameReleaser(release, next) } : fold) as Fold;
}

/** The cursor of a flushing stage. As in `pull`, a stop closes the input only at the next read. */
export function openFlushing(view: View, consumer?: Fold): Cursor {
  const outlet = new Outlet(view, consumer?.wants ?? Infinity);
  const input = open(outlet.input, outlet.fold);
  return new Cursor(
    () => {
      while (outlet.isHungry) {
        if (outlet.isStopped) input.close();
        outlet.feed(input.read());
      }
      return outlet.take();
    },
    () => closeAll([outlet, input]),
  );
}

export const flushingStage = <A, B, S, K = A>(name: string, logic: Flushing<A, B, S, K>): Stage =>
  wrappingStage(logic.select, next => flushingFold(name, logic, next), openFlushing);

export const flushingOperator = <A, B, S, K = A>(
  name: string,
  logic: Flushing<A, B, S, K>,
): Operator<A, B> => operatorOf(name, flushingStage(name, logic));
