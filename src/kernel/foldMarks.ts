import { directOf } from './direct.js';
import type { Fold } from './fold.js';
import { stack } from './fuse.js';
import { irOf, type Callback } from './ir.js';

/**
 * Where a collector carries its fold, unless that follows from its direct parts. It is a registered symbol, so
 * the ESM and CJS copies agree. It has the version in its name, so another release takes this one's steps for plain functions.
 */
export const FOLD: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:fold');

/** The mark of a `finish` whose result holds the state itself, which therefore cannot be reused. */
export const GIVES_STATE: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:givesState');

/** A flow's `finish` is a chain that starts with its collector's. */
export function givesState(finish: Callback): boolean {
  const ir = irOf(finish);
  return ir?.kind === 'chain' ? givesState(ir.steps[0]) : GIVES_STATE in finish;
}

/** The fold of a collector. A plain function has none. */
export function foldIn(step: unknown): Fold | undefined {
  const direct = directOf(step);
  return (step as { [FOLD]?: Fold })[FOLD] ?? (direct?.fold && stack(direct.stages, direct.fold));
}
