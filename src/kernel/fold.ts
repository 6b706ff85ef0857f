/** Takes in one element. It returns `true` to stop, and is then not called again for that state. */
export type Add<A, S = unknown> = (state: S, value: A) => boolean;

/**
 * Joins the states of two neighbouring parts of the input, of which `left` is not done. It may change
 * `left`, but neither changes `right` nor adopts a part of it that could change.
 */
export type Merge<S> = (left: S, right: S) => S;

/**
 * What a collector does, taken apart so that any loop can drive it. The functions hold only
 * constants: all that changes during a run is in the state, which is an object.
 */
export interface Fold<A, R, S = unknown> {
  readonly create: () => S;
  readonly add: Add<A, S>;
  /** Called once, also after a stop. */
  readonly finish: (state: S) => R;
  /** Where there is no way to merge, this is the name of the step that is the reason. */
  readonly merge: Merge<S> | string;
  /** Whether a new or a merged state needs no more elements. */
  readonly isDone?: ((state: S) => boolean | undefined) | undefined;
  /** Closes the iterators that a state holds, when its run ends without `finish`. */
  readonly release?: ((state: S) => void) | undefined;
}

/** Where a collector carries its fold. A registered symbol, so the ESM and CJS copies agree. */
export const FOLD: unique symbol = /* @__PURE__ */ Symbol.for('millrace.fold');

/**
 * A fold with another `add`. It is spelt out because a spread gives each copy a shape of its own,
 * which slows the start of a run, as the benchmark's "ten elements" shows.
 */
export const withAdd = <A>(next: Fold<never, unknown>, add: Add<A>): Fold<A, unknown> => ({
  create: next.create,
  add,
  finish: next.finish,
  merge: next.merge,
  isDone: next.isDone,
  release: next.release,
});
