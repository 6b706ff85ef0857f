import { END } from '../../kernel/end.js';
import { withAdd, type Add, type Fold } from '../../kernel/fold.js';
import { withIr } from '../../kernel/ir.js';
import type { Holding } from '../../kernel/logic.js';
import { adderOf, type Scope } from '../../kernel/scope.js';
import type { Stage, Task } from '../../kernel/stage.js';
import { identity } from '../../support/functions.js';
import { Queue } from '../../support/queue.js';
import { enqueue, hold, isReady, takeOldest, type Backlog, type Holder } from './backlog.js';
import { resumableStages } from './resumable.js';
import { sharedIn } from './shared.js';
import { frameReleaser, statefulFold, type Frame } from './stateful.js';

/** The stages of an operator whose value for an element depends on later ones. It keeps their order. */
export const holdingStages = <S>(name: string, logic: Holding<S>): Stage[] =>
  resumableStages(name, (next, defer) => holdingFold(name, logic as Holding, next, defer) as Fold);

function holdingFold(
  name: string,
  { create, see, end, release, delay, combine }: Holding,
  next: Fold,
  defer: ((task: Task) => void) | undefined,
): Fold<unknown, unknown, Frame<Holder>> {
  const drain = drainFold(combine, next, defer);
  const drainIn = adderOf(drain);
  const newBacklog = (): Backlog => ({ values: new Queue(), holders: new Queue(), delay, next });
  const newHolder = (scope?: Scope): Holder => ({
    own: create(),
    backlog: sharedIn(scope?.queues, newBacklog, newBacklog),
    next: undefined,
    result: undefined,
    count: 0,
    hasEnded: false,
  });
  const admit = withIr(
    (holder: Holder, value: unknown) => {
      see(holder.own, value);
      return hold(holder, value);
    },
    { kind: 'hold', see, hold },
  );
  const fold = statefulFold(name, { create: newHolder, admit, output: identity }, drain);
  return {
    ...fold,
    create: scope => {
      const frame = fold.create(scope);
      frame.own.next = frame.next;
      return frame;
    },
    finish: ({ own: holder, next: state, scope }) => {
      if (holder.count > 0 && !next.isDone?.(state)) end(holder.own);
      release(holder.own);
      holder.hasEnded = true;
      enqueue(holder, END);
      drainIn(scope)(state, holder);
      return holder.result;
    },
    release: frameReleaser(holder => release(holder.own), next),
  };
}

/** Given a holder, it passes on what is ready in the backlog, each element to the later steps of its own key. */
function drainFold(
  combine: Holding['combine'],
  next: Fold,
  defer: ((task: Task) => void) | undefined,
): Fold {
  const { add, isDone } = next;
  const passOne = (backlog: Backlog): void => {
    const holder = backlog.holders.oldest;
    const value = takeOldest(backlog);
    if (value !== END) add(holder.next, combine(value, holder.own));
  };
  function* passing(backlog: Backlog): Task {
    while (isReady(backlog)) yield passOne(backlog);
  }
  const drain: Add<Holder> = (state, { backlog }) => {
    if (defer) defer(passing(backlog));
    else while (isReady(backlog)) passOne(backlog);
    return !!isDone?.(state);
  };
  return withAdd(next, drain as Add, Infinity, { kind: 'drain', combine, next });
}
