import type { Fold } from '../../kernel/fold.js';
import { wrappingStage, type Stage } from '../../kernel/stage.js';
import { valuesOf } from '../../keys/table.js';
import { ignore } from '../../support/functions.js';
import type { Step } from '../../types/steps.js';
import { stack } from '../flow.js';
import { expandingStages } from './flatten.js';
import { pulledPerKeyFold } from './perKeyPulled.js';
import { emptyPartitions, partitionsReleaser, stateOf, type Partitions } from './perKeyStates.js';
import { frameReleaser, type Frame } from './stateful.js';

/** The stages that run some others apart for each key. */
export function perKeyStages(keyOf: Step<unknown, unknown>, stages: readonly Stage[]): Stage[] {
  const pushed = (next: Fold): Fold => perKeyFold(keyOf, stages, next) as Fold;
  // Stages with no iterator of their own give at most one value for an element, and none at the end.
  if (!stages.some(stage => stage.open)) return [wrappingStage(undefined, pushed)];
  const pulled = (next: Fold): Fold => pulledPerKeyFold(keyOf, stages, next) as Fold;
  return expandingStages('perKey', undefined, pushed, pulled);
}

function perKeyFold(
  keyOf: Step<unknown, unknown>,
  stages: readonly Stage[],
  next: Fold,
): Fold<unknown, unknown, Frame<Partitions>> {
  const inner = stack(stages, shared(next));
  const { add, isDone } = inner;
  const isNextDone = (frame: Frame<Partitions>): boolean => !!next.isDone?.(frame.next);
  return {
    create: scope => {
      const state = next.create(scope);
      return { own: emptyPartitions(inner, state, scope), next: state, scope };
    },
    add: (frame, value) => {
      const state = stateOf(frame.own, keyOf(value));
      // A stop may be that of one key's steps, which the source outlives.
      return (isDone === undefined || !isDone(state)) && add(state, value) && isNextDone(frame);
    },
    finish: frame => {
      for (const state of valuesOf(frame.own.states)) inner.finish(state);
      return next.finish(frame.next);
    },
    merge: { name: 'perKey' },
    isDone: next.isDone && isNextDone,
    release: frameReleaser(partitionsReleaser(inner), next),
    wants: Infinity,
    ir: { kind: 'perKey', keyOf, stateOf, inner, next },
  };
}

/** The fold after `perKey`, as the steps of one key see it. They neither begin nor end its run. */
const shared = ({ add, merge, isDone, ir }: Fold): Fold => ({
  create: scope => scope!.next,
  add,
  finish: ignore,
  merge,
  isDone,
  release: undefined,
  wants: Infinity,
  ir,
});
