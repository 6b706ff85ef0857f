// `perKey` for a loop, which takes one value at a time. A key's steps could give many at once, so they
// pause wherever they would go on by themselves, and a generator resumes them as values are asked for.
import { END } from '../../kernel/end.js';
import { sink, withAdd, withFinish, type Fold } from '../../kernel/fold.js';
import { OPAQUE } from '../../kernel/ir.js';
import { Lazy } from '../../kernel/lazy.js';
import { wrappingStage, type Stage } from '../../kernel/stage.js';
import { valuesOf } from '../../keys/table.js';
import { ignore } from '../../support/functions.js';
import type { Step } from '../../types/steps.js';
import { stack } from '../flow.js';
import { innerView } from './flatten.js';
import { emptyPartitions, partitionsReleaser, stateOf, type Partitions } from './perKeyStates.js';
import { frameReleaser, type Frame } from './stateful.js';

/** The later steps of a key, and their state. */
interface Rest {
  readonly fold: Fold;
  readonly state: unknown;
}

/** Where the steps have paused. */
interface Pause {
  /** The value that has come out of them, or `END`. */
  value: unknown;
  /** The elements of an inner iterable, which have yet to be added to the rest. */
  flattening: (Rest & { readonly values: Iterable<unknown> }) | undefined;
  /** The steps that have yet to be finished. */
  unfinished: Rest | undefined;
}

/** It passes on an iterable for each element, and one at the end. It serves a single run. */
export function pulledPerKeyFold(
  keyOf: Step<unknown, unknown>,
  stages: readonly Stage[],
  next: Fold,
): Fold<unknown, unknown, Frame<Partitions>> {
  const pause: Pause = { value: END, flattening: undefined, unfinished: undefined };
  const last = sink(ignore, (_, value) => {
    pause.value = value;
    return false;
  });
  const inner = stack(
    stages.map(stage => pausing(stage, pause)),
    last,
  );
  const { isDone } = next;
  return {
    create: scope => ({
      own: emptyPartitions(inner, undefined, scope),
      next: next.create(scope),
      scope,
    }),
    add: (frame, value) => {
      const state = stateOf(frame.own, keyOf(value));
      if (inner.isDone?.(state)) return false;
      inner.add(state, value);
      if (pause.flattening) return next.add(frame.next, resume(pause));
      return pause.value !== END && next.add(frame.next, [take(pause, 'value', END)]);
    },
    finish: frame => {
      if (!isDone?.(frame.next)) next.add(frame.next, finishEach(inner, frame.own, pause));
      return next.finish(frame.next);
    },
    merge: { name: 'perKey' },
    isDone: isDone && (frame => isDone(frame.next)),
    release: frameReleaser(partitionsReleaser(inner), next),
    wants: Infinity,
    ir: OPAQUE,
  };
}

function pausing(stage: Stage, pause: Pause): Stage {
  const { convert, wrap, open, trait } = stage;
  if (!open) return stage;
  return wrappingStage(convert, fold => {
    const paused = withFinish(fold, state => (pause.unfinished = { fold, state }));
    if (trait?.kind !== 'flattens') return wrap!(paused);
    const add = (state: unknown, inner: unknown): boolean => {
      const values = new Lazy(innerView(trait.name, inner as Iterable<unknown>));
      pause.flattening = { fold, state, values };
      return false;
    };
    return withAdd(paused, add, wrap!(fold).wants, OPAQUE);
  });
}

/** The values that the steps give from where they have paused, until they need another element. */
function* resume(pause: Pause): Generator<unknown> {
  if (pause.value !== END) yield take(pause, 'value', END);
  const flattening = take(pause, 'flattening', undefined);
  if (!flattening) return;
  const { fold, state, values } = flattening;
  for (const value of values) {
    fold.add(state, value);
    if (pause.flattening) yield* resume(pause);
    else if (pause.value !== END) yield take(pause, 'value', END);
    if (fold.isDone?.(state)) return;
  }
}

function* finishEach(inner: Fold, { states }: Partitions, pause: Pause): Generator<unknown> {
  for (const state of valuesOf(states)) {
    let rest: Rest | undefined = { fold: inner, state };
    while (rest) {
      rest.fold.finish(rest.state);
      rest = take(pause, 'unfinished', undefined);
      yield* resume(pause);
    }
  }
}

function take<K extends keyof Pause>(pause: Pause, field: K, nothing: Pause[K]): Pause[K] {
  const taken = pause[field];
  pause[field] = nothing;
  return taken;
}
