import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Fold } from './fold.js';
import type { Step } from './types.js';
import type { View } from './view.js';

/**
 * What an operator does: it turns the fold after it into a fold of its own input.
 *
 * `test` is a filter and `convert` a map, which `fuse` packs together. Any other stage has `wrap`,
 * and may have a `convert` that runs before it.
 */
export interface Stage {
  readonly test?: Predicate<unknown> | undefined;
  readonly convert?: Step<unknown, unknown> | undefined;
  readonly wrap?: (next: Fold) => Fold;
  /**
   * A stage that can pass on a value with no new element has an iterator of its own, from which the
   * later stages pull in a loop.
   */
  readonly open?: View['open'] | undefined;
  /** It passes on many values for one element, for the operator of this name. */
  readonly flattens?: string;
}

/** Where an operator carries its stage, or its list of them. */
export const STAGES: unique symbol = /* @__PURE__ */ Symbol.for('millrace:stage');

/** The stages of an operator, in order. A plain function has none. */
export function stagesOf(step: unknown): readonly Stage[] | undefined {
  const stages = (step as { [STAGES]?: Stage | Stage[] })[STAGES];
  return stages === undefined || Array.isArray(stages) ? stages : [stages];
}
