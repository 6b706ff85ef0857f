import type { Fold } from './fold.js';
import type { Step } from './types.js';

/**
 * What an operator does: it turns the fold after it into a fold of its own input. It passes on at
 * most one value for each element, and at most one at the finish; only the stage of `spreading`
 * passes on more.
 *
 * A stage has one of `wrap`, `keep` and `convert`. The last two are `filter` and `map`, given as
 * data so that `fuse` can pack them.
 */
export interface Stage<A = unknown, B = unknown> {
  readonly wrap?: (next: Fold<B, unknown>) => Fold<A, unknown>;
  readonly keep?: Step<A, boolean> | undefined;
  readonly convert?: Step<A, B> | undefined;
  /**
   * It can pass on a value with no new element, so in a loop the later stages must pull from it.
   */
  readonly bursts?: true;
  /** It is the stage of `spreading`, for the operator of this name. */
  readonly spreads?: string;
}

/** Where a view carries its stage, and an operator its stage or its list of them. */
export const STAGE: unique symbol = /* @__PURE__ */ Symbol.for('millrace.stage');

/** The stages of an operator, in order. A plain function has none. */
export function stagesOf(step: unknown): Stage[] | undefined {
  const stages = (step as { [STAGE]?: Stage | Stage[] })[STAGE];
  return stages && [stages].flat();
}
