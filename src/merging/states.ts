import type { Fold } from '../kernel/fold.js';
import type { Leaf } from '../kernel/logic.js';
import { canMerge } from '../kernel/mergeable.js';
import type { KeyList } from '../keys/keyList.js';
import { obstacleIn } from '../support/copying.js';
import { KEYED } from '../support/plainData.js';
import type { Collector } from '../types/steps.js';
import { partialAggregationOf, type Box } from './partialAggregation.js';
import type { PartialAggregation } from './parts.js';

/** Makes a state ready to be cloned. It gives what stands in the way of that, if anything does. */
export const obstacleToSending = (
  state: unknown,
  watched?: (object: object) => boolean,
): string | undefined =>
  obstacleIn(state, watched, list =>
    (list as KeyList)[KEYED]?.restoreCopies?.(list as KeyList, true),
  );

/** How the states of a collector travel: as a list of results of its partial fold, under the name of their kind. */
export interface StateFormat<A = unknown, R = unknown> extends PartialAggregation<A, R> {
  readonly kind: string;
  /** The list for what the partial fold gave. */
  readonly statesOf: (result: unknown) => unknown[];
}

/** The logic of `merging`, which says whose states it takes. */
export interface Joining extends Leaf {
  readonly takes?: StateFormat;
}

/** A partial state of `merging(c)` is one of `c`, so that states can merge as a tree. */
export function stateFormatOf<A, R>(name: string, collector: Collector<A, R>): StateFormat<A, R> {
  const aggregation = partialAggregationOf(name, collector);
  const whole = aggregation.whole as Fold;
  const ir = pastMaps(whole).ir;
  const { takes, add }: Partial<Joining> = ir.kind === 'leaf' ? ir.logic : {};
  if (!takes) return { ...aggregation, kind: kindOf(whole), statesOf: result => [result] };
  return {
    ...aggregation,
    kind: takes.kind,
    join: (box, state) => (add!(box, state, state), box),
    statesOf: result =>
      canMerge(whole)
        ? takes.statesOf((result as Box).state)
        : (result as unknown[][]).map(([state]) => state),
  };
}

/** Filters and maps have no state. */
const pastMaps = (fold: Fold): Fold =>
  fold.ir.kind === 'filterMap' || fold.ir.kind === 'flatten' ? pastMaps(fold.ir.next) : fold;

/** The steps that have a part in a fold's partial state. */
function kindOf(fold: Fold): string {
  const { ir, merge } = pastMaps(fold);
  switch (ir.kind) {
    case 'leaf':
      return ir.logic.variant ?? ir.name;
    case 'push':
      return 'toArray';
    case 'run':
      return 'folding';
    case 'byKey':
      return `groups of ${kindOf(ir.downstream)}`;
    case 'routed':
      return `${ir.downstreams.length} groups of [${[...new Set(ir.downstreams.map(kindOf))].join(', ')}]`;
    case 'sideBySide':
      return `[${ir.branches.map(kindOf).join(', ')}]`;
    default:
      return merge.name;
  }
}

/** What a `PartialState` holds. */
export interface Unfinished {
  readonly kind: string;
  readonly states: readonly unknown[];
}
