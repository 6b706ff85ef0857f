// `perKey` and the steps that hold rows send each value on to the state of its own key, so their output
// cannot be one iterable. For a loop, which takes a value at a time, they hand their work over as tasks,
// and a generator resumes those as values are asked for.
import { END } from '../../kernel/end.js';
import { sink, withAdd, withFinish, type Fold } from '../../kernel/fold.js';
import { OPAQUE } from '../../kernel/ir.js';
import { Lazy } from '../../kernel/lazy.js';
import { wrappingStage, type Resumable, type Stage, type Task } from '../../kernel/stage.js';
import { ignore } from '../../support/functions.js';
import { expandingStages, innerView } from './flatten.js';
import { frameReleaser, type Frame } from './stateful.js';

export const resumableStages = (name: string, wrap: Resumable): Stage[] =>
  expandingStages(name, undefined, wrap, next => pulledFold(name, wrap, next) as Fold, {
    kind: 'resumable',
    wrap,
  });

/** Where the steps have paused. */
interface Pause {
  /** The value that has come out of them, or `END`. */
  value: unknown;
  /** What the last step has left to do, in order. */
  readonly tasks: Task[];
}

/** It passes on an iterable for each element, and one at the end. It serves a single run. */
function pulledFold(
  name: string,
  wrap: Resumable,
  next: Fold,
): Fold<unknown, unknown, Frame<unknown>> {
  const pause: Pause = { value: END, tasks: [] };
  const last = sink(ignore, (_, value) => {
    pause.value = value;
    return false;
  });
  const inner = wrap(last, task => pause.tasks.push(task));
  const { isDone } = next;
  return {
    create: scope => ({ own: inner.create(scope), next: next.create(scope), scope }),
    add: (frame, value) => {
      inner.add(frame.own, value);
      if (pause.tasks.length) return next.add(frame.next, resume(pause));
      return pause.value !== END && next.add(frame.next, [takeValue(pause)]);
    },
    finish: frame => {
      pause.tasks.push(finishing(inner, frame.own));
      if (!isDone?.(frame.next)) next.add(frame.next, resume(pause));
      return next.finish(frame.next);
    },
    merge: { name },
    isDone: isDone && (frame => isDone(frame.next)),
    release: frameReleaser(inner.release, next),
    wants: Infinity,
    ir: OPAQUE,
  };
}

/** The values that the steps give from where they have paused, until they need another element. */
function* resume(pause: Pause): Generator<unknown> {
  if (pause.value !== END) yield takeValue(pause);
  for (const task of pause.tasks.splice(0)) {
    for (const _ of task) {
      if (pause.tasks.length) yield* resume(pause);
      else if (pause.value !== END) yield takeValue(pause);
    }
  }
}

function takeValue(pause: Pause): unknown {
  const { value } = pause;
  pause.value = END;
  return value;
}

/** The same stages, but pausing wherever they would go on by themselves. */
export const pausing = (stages: readonly Stage[], defer: (task: Task) => void): Stage[] =>
  stages
    .filter((_, i) => stages[i - 1]?.trait?.kind !== 'resumable')
    .map(stage => (stage.open ? pausingStage(stage, defer) : stage));

const pausingStage = ({ convert, wrap, trait }: Stage, defer: (task: Task) => void): Stage =>
  wrappingStage(convert, fold => {
    if (trait?.kind === 'resumable') return trait.wrap(fold, defer);
    const paused = withFinish(fold, state => defer(finishing(fold, state)));
    if (trait?.kind !== 'flattens') return wrap!(paused);
    const add = (state: unknown, inner: unknown): boolean => {
      defer(adding(fold, state, new Lazy(innerView(trait.name, inner as Iterable<unknown>))));
      return false;
    };
    return withAdd(paused, add, wrap!(fold).wants, OPAQUE);
  });

function* adding(fold: Fold, state: unknown, values: Iterable<unknown>): Task {
  for (const value of values) {
    fold.add(state, value);
    yield;
    if (fold.isDone?.(state)) return;
  }
}

function* finishing(fold: Fold, state: unknown): Task {
  fold.finish(state);
  yield;
}
