import type { Fold } from '../../kernel/fold.js';
import { stack } from '../../kernel/fuse.js';
import type { Scope } from '../../kernel/scope.js';
import { wrappingStage, type Resumable, type Stage, type Task } from '../../kernel/stage.js';
import { emptyGroups, obtain, valuesOf, type Table } from '../../keys/table.js';
import { closeEach } from '../../support/closing.js';
import { ignore } from '../../support/functions.js';
import type { Step } from '../../types/steps.js';
import { pausing, resumableStages } from './resumable.js';
import { frameReleaser, statefulFold, type Frame } from './stateful.js';

/** One run of `perKey`. */
interface Partitions {
  /** The state of the steps for each key. */
  readonly states: Table<unknown>;
  readonly create: () => unknown;
  /** Counts the keys that are still finishing. It starts at 1, so that it cannot reach 0 before the last key has begun. */
  unfinished: number;
  result: unknown;
}

/** Runs `stages` separately for each key, and merges their outputs into one stream. */
export function perKeyStages(keyOf: Step<unknown, unknown>, stages: readonly Stage[]): Stage[] {
  const wrap: Resumable = (next, defer) =>
    perKeyFold(keyOf, defer ? pausing(stages, defer) : stages, next, defer) as Fold;
  // A loop must be able to pause only if a stage can give several values at once. Such a stage has an `open`.
  return stages.some(stage => stage.open)
    ? resumableStages('perKey', wrap)
    : [wrappingStage(undefined, wrap)];
}

function perKeyFold(
  keyOf: Step<unknown, unknown>,
  stages: readonly Stage[],
  next: Fold,
  defer: (task: Task) => void = runThrough,
): Fold<unknown, unknown, Frame<Partitions>> {
  const end = endOfSteps(next);
  const inner = stack(stages, end as Fold);
  const { add, isDone, release } = inner;
  function* finishing(frame: Frame<Partitions>): Task {
    for (const state of valuesOf(frame.own.states)) {
      frame.own.unfinished++;
      inner.finish(state);
      yield;
    }
    end.finish(frame);
    yield;
  }
  return {
    create: scope => newFrame(inner, next.create(scope), scope),
    add: (frame, value) => {
      const state = stateOf(frame.own, keyOf(value));
      // One key's steps may stop, as a `take` does. The source goes on unless the fold after `perKey` is done.
      return (isDone === undefined || !isDone(state)) && add(state, value) && !!end.isDone?.(frame);
    },
    finish: frame => {
      defer(finishing(frame));
      return frame.own.result;
    },
    merge: { name: 'perKey' },
    isDone: end.isDone,
    release: frameReleaser(release && (own => closeEach(valuesOf(own.states), release)), next),
    wants: Infinity,
    ir: { kind: 'perKey', keyOf, stateOf, inner, next },
  };
}

/** A `perKey` within another shares what the outer one does. */
function newFrame(steps: Fold, next: unknown, scope: Scope | undefined): Frame<Partitions> {
  const create = (): unknown => steps.create(within);
  const own = { states: emptyGroups('perKey'), create, unfinished: 1, result: undefined };
  const outer = { own, next, scope };
  const { backEnd, shared = new Map(), queues = new Map() } = scope ?? {};
  const within: Scope = { backEnd, shared, queues, outer };
  return outer;
}

const stateOf = ({ states, create }: Partitions, key: unknown): unknown =>
  obtain(states, key, create);

/**
 * Where the steps of each key send their values. It finishes `next` only when every key has finished. In a
 * nested `perKey` that can be late, since rows may still wait behind the rows of another outer key.
 */
const endOfSteps = (next: Fold): Fold<unknown, unknown, Frame<Partitions>> => ({
  ...statefulFold('perKey', { create: ignore as () => Partitions }, next),
  create: scope => scope!.outer as Frame<Partitions>,
  finish: frame => {
    if (--frame.own.unfinished === 0) frame.own.result = next.finish(frame.next);
  },
  release: undefined,
});

function runThrough(task: Task): void {
  for (const _ of task);
}
