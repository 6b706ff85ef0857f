import type { Fold } from './fold.js';
import type { Stage } from './stage.js';
import type { View } from './view.js';

/**
 * The parts of a step, if to use them is the same as to call it. `pipe` then makes no lazy value for it, which the
 * benchmark's "small" shows to pay.
 */
export interface Direct {
  readonly name: string;
  /** A collector has some too, if it starts with a selector or a test. */
  readonly stages: readonly Stage[];
  /** Where a collector ends. */
  readonly fold: Fold | undefined;
  /** An operator brings the class of lazy values, so that `pipe` alone does not bring that into a bundle. */
  readonly Lazy: (new (view: View) => unknown) | undefined;
}

export const DIRECT: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:direct');

export const directOf = (step: unknown): Direct | undefined =>
  (step as { [DIRECT]?: Direct })[DIRECT];
