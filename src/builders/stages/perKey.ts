import type { Fold } from '../../kernel/fold.js';
import type { Scope } from '../../kernel/scope.js';
import { wrappingStage, type Resumable, type Stage, type Task } from '../../kernel/stage.js';
import { emptyGroups, obtain, valuesOf, type Table } from '../../keys/table.js';
import { closeEach } from '../../support/closing.js';
import { ignore } from '../../support/functions.js';
import type { Step } from '../../types/steps.js';
import { stack } from '../flow.js';
import { pausing, resumableStages } from './resumable.js';
import { frameReleaser, statefulFold, type Frame } from './stateful.js';

/** One run of `perKey`. */
interface Partitions {
  /** The state of the steps for each key. */
  readonly states: Table<unknown>;
  readonly create: () => unknown;
  /** How many keys are being finished, and one more until the last has begun. */
  unfinished: number;
  result: unknown;
}

/** The stages that run some others apart for each key. */
export function perKeyStages(keyOf: Step<unknown, unknown>, stages: readonly Stage[]): Stage[] {
  const wrap: Resumable = (next, defer) =>
    perKeyFold(keyOf, defer ? pausing(stages, defer) : stages, next, defer) as Fold;
  // Stages with no iterator of their own give at most one value for an element, and none at the end.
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
      // A stop may be that of one key's steps, which the source outlives.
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
 * The fold after `perKey`, as the steps of one key see it. Its run ends with the last of theirs. That may be
 * late in a nested `perKey`, whose rows can still be waiting behind those of another outer key.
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
