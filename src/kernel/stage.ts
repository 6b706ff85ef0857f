import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Condition, Step } from '../types/steps.js';
import type { Fold } from './fold.js';
import type { Open } from './view.js';

/**
 * What an operator does: it turns the fold after it into a fold of its own input.
 *
 * A stage with no `wrap` is a filter or a map, which `fuse` packs together. Any other may have a
 * `convert` that runs before it.
 */
export interface Stage {
  readonly test: Predicate<unknown> | undefined;
  readonly convert: Step<unknown, unknown> | undefined;
  readonly wrap: ((next: Fold) => Fold) | undefined;
  /**
   * A stage that can pass on a value with no new element has an iterator of its own, from which the
   * later stages pull in a loop.
   */
  readonly open: Open | undefined;
  /** What those who take stages apart must know of it. */
  readonly trait:
    | undefined
    /** It passes on many values for one element. */
    | { readonly kind: 'flattens'; readonly name: string }
    /** It and the stage that flattens its output can be one fold, which leaves its further work to `defer`. */
    | { readonly kind: 'resumable'; readonly wrap: Resumable }
    /** It stands for an operator that keeps something between runs, and is right only within one. */
    | { readonly kind: 'outlivesRun' };
}

/** Work that passes on at most one value between two of its pauses. */
export type Task = Iterable<void>;

/** Without `defer`, the fold does all of its work at once. */
export type Resumable = (next: Fold, defer?: (task: Task) => void) => Fold;

export const filterStage = <A>(test: Condition<A>): Stage =>
  ({ test, convert: undefined, wrap: undefined, open: undefined, trait: undefined }) as Stage;

export const mapStage = <A>(convert: Step<A, unknown>): Stage =>
  ({ test: undefined, convert, wrap: undefined, open: undefined, trait: undefined }) as Stage;

export const wrappingStage = <A>(
  convert: Step<A, unknown> | undefined,
  wrap: (next: Fold) => Fold,
  open?: Open,
  trait?: Stage['trait'],
): Stage => ({ test: undefined, convert, wrap, open, trait }) as Stage;

export const outlivesRun = (stage: Stage): boolean => stage.trait?.kind === 'outlivesRun';

/** Where an operator carries its stages. */
export const STAGES: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:stages');

/** The stages of an operator, in order. A plain function has none. */
export const stagesOf = (step: unknown): readonly Stage[] | undefined =>
  (step as { [STAGES]?: readonly Stage[] })[STAGES];

/** Where an operator that outlives its run has the function that says what should run in its place. */
export const STAND_IN: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:standIn');

/** The step at a position, as it should run before those that follow it. */
export const stepAt = <S>(steps: readonly S[], at: number): S =>
  (steps[at] as { [STAND_IN]?: (steps: readonly S[]) => S })[STAND_IN]?.(steps.slice(at)) ??
  steps[at];

/** The mark of an async operator. It has no stages, but like any operator it reads its source once in a run. */
export const ASYNC_OPERATOR: unique symbol = /* @__PURE__ */ Symbol.for(
  'millrace@0.6:asyncOperator',
);
