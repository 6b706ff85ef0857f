import type { FoldWiring } from './wiring.js';

/**
 * Takes in one element. It returns `true` to stop, and is then not called again for that state.
 * Straight after a map, it is also given the `original` that the element was made from.
 */
export type Add<A = unknown, S = unknown> = (state: S, value: A, original?: unknown) => boolean;

/**
 * Joins the states of two neighbouring parts of the input, of which `left` is not done. It may change
 * `left`, but neither changes `right` nor adopts a part of it that could change.
 */
export type Merge<S = unknown> = (left: S, right: S) => S;

/** The step that keeps a fold from merging. */
export interface Obstacle {
  readonly name: string;
}

/**
 * What a collector does, taken apart so that any loop can drive it. The functions hold only
 * constants: all that changes during a run is in the state, which is an object.
 */
export interface Fold<A = unknown, R = unknown, S = unknown> {
  readonly create: () => S;
  readonly add: Add<A, S>;
  /** Called once, also after a stop. */
  readonly finish: (state: S) => R;
  readonly merge: Merge<S> | Obstacle;
  /** Whether a state needs no more elements. It is true once `add` has stopped, so a fold
   * without it never stops. */
  readonly isDone?: ((state: S) => boolean | undefined) | undefined;
  /** Closes the iterators that a state holds, when its run ends without `finish`. */
  readonly release?: ((state: S) => void) | undefined;
  /** The most elements that it takes, where it is known that it stops by then. */
  readonly wants?: number | undefined;
  /** Without it, `add` is taken to be logic. */
  readonly wiring?: FoldWiring | undefined;
}

/** Where a collector carries its fold. A registered symbol, so the ESM and CJS copies agree. */
export const FOLD: unique symbol = /* @__PURE__ */ Symbol.for('millrace:fold');

/** A fold with another `finish`. It is spelt out because V8 takes long over a spread. */
export const withFinish = <A, R, S>(
  fold: Fold<A, unknown, S>,
  finish: (state: S) => R,
): Fold<A, R, S> => ({
  create: fold.create,
  add: fold.add,
  finish,
  merge: fold.merge,
  isDone: fold.isDone,
  release: fold.release,
  wants: fold.wants,
  wiring: fold.wiring,
});
