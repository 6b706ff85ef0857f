import { identity } from '../support/functions.js';
import { OPAQUE, type FoldIr } from './ir.js';
import type { Scope } from './scope.js';

/**
 * Takes in one element. It returns `true` to stop, and is then not called again for that state.
 * Straight after a map, it is also given the `original` that the element was made from.
 */
export type Add<A = unknown, S = unknown> = (state: S, value: A, original?: unknown) => boolean;

/**
 * Joins the states of two neighbouring partitions of the input, of which `left` is not done. It may change
 * `left`, but neither changes `right` nor keeps anything of it that could change.
 */
export type Merge<S = unknown> = (left: S, right: S) => S;

/** The step that keeps a fold from merging. */
export interface NotMergeable {
  readonly name: string;
}

/**
 * What a collector does, taken apart so that any loop can drive it. The functions hold only
 * constants: all that changes during a run is in the state, which is an object.
 *
 * The folds that are built most often are literals with all of these fields, in this order. V8 then sees one
 * shape, which a spread would spoil, as the benchmark's "small" shows.
 */
export interface Fold<A = unknown, R = unknown, S = unknown> {
  readonly create: (scope?: Scope) => S;
  readonly add: Add<A, S>;
  /** Called once, also after a stop. */
  readonly finish: (state: S) => R;
  readonly merge: Merge<S> | NotMergeable;
  /** Whether a state needs no more elements, as it does not once `add` has stopped. A fold without it never stops. */
  readonly isDone: ((state: S) => boolean) | undefined;
  /** Closes the iterators that a state holds, when its run ends without `finish`. */
  readonly release: ((state: S) => void) | undefined;
  /** The most elements that it takes before it stops, or `Infinity` if that is not known. */
  readonly wants: number;
  readonly ir: FoldIr;
}

/** A fold with another `finish`. */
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
  ir: fold.ir,
});

/** A fold with another `add`, on the same state. */
export const withAdd = (fold: Fold, add: Add, wants: number, ir: FoldIr): Fold => ({
  create: fold.create,
  add,
  finish: fold.finish,
  merge: fold.merge,
  isDone: fold.isDone,
  release: fold.release,
  wants,
  ir,
});

/** The end of a stack of stages, which hands their values to the library's own code. */
export const sink = <S>(create: () => S, add: Add<unknown, S>, wants: number = Infinity): Fold =>
  ({
    create,
    add,
    finish: identity,
    merge: NO_MERGE,
    isDone: undefined,
    release: undefined,
    wants,
    ir: OPAQUE,
  }) as Fold;

const NO_MERGE: NotMergeable = { name: 'a loop' };
