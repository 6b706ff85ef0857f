import type { Fold, Merge } from '../kernel/fold.js';

/** A fold, taken apart so that the partitions of its input can run apart. */
export interface PartialAggregation<A = unknown, R = unknown> {
  readonly whole: Fold<A, R>;
  /** Runs over one partition. Its result is plain data. */
  readonly partial: Fold<A>;
  /** Takes such a result into a state of `whole` that is not done, as `Merge` does. */
  readonly join: Merge;
}
