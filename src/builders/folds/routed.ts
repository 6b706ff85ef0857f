import type { Fold } from '../../kernel/fold.js';
import type { Route } from '../../kernel/ir.js';
import { mergeIfAll } from '../../kernel/mergeable.js';
import { canAllStop, createEach, finishEach, mergeEach, releaserOf } from './branchStates.js';

export interface Routed {
  readonly states: unknown[];
  /** How many are not done. */
  open: number;
}

/**
 * A fold that gives each element to one of some others, or to none, and combines the list of their
 * results. It stops once all are done.
 */
export function routed<R>(
  route: Route,
  downstreams: readonly Fold[],
  combine: (results: unknown[]) => R,
): Fold<unknown, R, Routed> {
  const { select, positionOf } = route;
  const release = releaserOf(downstreams);
  const routedOf = (states: unknown[]): Routed => ({
    states,
    open: downstreams.filter((fold, i) => !fold.isDone?.(states[i])).length,
  });
  return {
    create: () => routedOf(createEach(downstreams)),
    add: (own, value) => {
      const position = positionOf(select(value));
      if (position < 0) return false;
      const { add, isDone } = downstreams[position];
      const state = own.states[position];
      return (isDone === undefined || !isDone(state)) && add(state, value) && --own.open === 0;
    },
    finish: ({ states }) => combine(finishEach(downstreams, states)),
    merge: mergeIfAll(downstreams, (left, right) =>
      routedOf(mergeEach(downstreams, left.states, right.states)),
    ),
    isDone: canAllStop(downstreams) ? ({ open }) => open === 0 : undefined,
    release: release && (({ states }) => release(states)),
    wants: Infinity,
    ir: { kind: 'routed', route, downstreams },
  };
}
