// A step's logic is the few plain functions that are its own, such as the `add` of `summing`.
// The builders in src/builders/ turn them into a stage or a fold.
import type { Some } from 'fp-ts/lib/Option.js';
import type { Step } from '../types/steps.js';
import type { Merge, NotMergeable } from './fold.js';
import type { Scope } from './scope.js';

/** What the logic of collectors and of operators has in common. `K` is what `select` gives. */
interface Logic<A, S, K> {
  readonly create: (scope?: Scope) => S;
  /** The user's callback for an element. Without it, the element is what is selected. */
  readonly select?: Step<A, K> | undefined;
  readonly reads?: Reads | undefined;
  readonly isDone?: ((state: S) => boolean) | undefined;
  readonly loop?: LoopHints<S, K> | undefined;
  /** Whether the step can run on each partition first, and then again on their joined outputs, as `take` can. */
  readonly replay?: boolean | undefined;
}

/** For the fast loops. */
interface LoopHints<S, K> {
  /** Whether `add` would ignore this value. A loop asks first, which is quicker than a call of `add`. */
  readonly skips?: ((state: S, selected: K) => boolean) | undefined;
  /**
   * Makes one state equal to another. A generated loop then works on a copy of its own, which V8 can
   * keep in registers, as the benchmark's "sum of fractions" shows.
   */
  readonly copy?: (to: S, from: S) => S;
}

/** For rolling windows. By giving hints, a leaf says that its state is small enough to keep one for each element. */
export interface SlidingHints<S = unknown, K = unknown, A = unknown> {
  /** Makes a state as new, for reuse. Then `finish` must not give the state away. */
  readonly clear?: (state: S) => S;
  /** Makes a window that is quicker than one which merges the leaf's states. */
  readonly window?: () => Window<S, K, A>;
  /** Its state is a `Sum` of what it selects, for which there is such a window. `holdsTerm` gets what is no number. */
  readonly sum?: { readonly holdsTerm: (term: unknown) => term is Some<number> };
  /** Whether a merge has met a state that is not safe to merge twice. A window then runs the leaf afresh. */
  readonly hasOutgrown?: () => boolean;
}

/**
 * Says that the logic never reads the element, or reads only what `select` gives. Generated code then
 * need not build the row.
 */
export type Reads = 'nothing' | 'selected';

/** The logic of a collector that has no downstream. See `Fold` for the parts that it shares. */
export interface Leaf<A = unknown, R = unknown, S = unknown, K = A> extends Logic<A, S, K> {
  /** With no `select`, there is no `value`. */
  readonly add: (state: S, selected: K, value: A) => boolean;
  readonly finish: (state: S) => R;
  readonly merge?: Merge<S> | NotMergeable | undefined;
  readonly wants?: number | undefined;
  /** What its partial state is called, if its step has another kind of state too. */
  readonly variant?: string;
  /** Whether a run can go on after `finish`, which gives no part of the state and is quick to repeat. */
  readonly canGoOn?: boolean;
  /** A leaf whose new state is a record of primitives slides without these. */
  readonly sliding?: SlidingHints<S, K, A> | undefined;
}

/** The latest elements of a fold's input. */
export interface Window<S = unknown, K = unknown, A = unknown> {
  /**
   * Adds an element, and gives the state of a fresh run over the window, to be finished at once. If the
   * window `isFull` with that element, it then drops its oldest.
   */
  advance(isFull: boolean, selected: K, value: A): S;
  dropOldest(): void;
}

/**
 * The logic of an operator that remembers something between elements. For each element it runs
 * `select`, `admit` and `output`, in that order, and so passes on at most one value. A part that is
 * left out lets the element through.
 */
export interface Stateful<A = unknown, B = unknown, S = unknown, K = A> extends Logic<A, S, K> {
  /** Whether to pass on a value. */
  readonly admit?: (own: S, selected: K, value: A) => boolean;
  readonly output?: (own: S, selected: K, value: A) => B;
  /** The most elements that it takes to give the values that are wanted, if that is known. */
  readonly wants?: (wanted: number) => number;
}

/** The logic of a join, which passes on a value for each match of an element. */
export interface Join<A = unknown, B = unknown, S = unknown> {
  readonly create: (scope?: Scope) => S;
  readonly keyOf: Step<A, unknown>;
  /** An array of the matches, or `undefined` for none. A single match need not be in an array. */
  readonly find: (own: S, key: unknown) => unknown;
  readonly combine: (value: A, match: never) => B;
  /** The values that come after those of the last element. */
  readonly flush?: ((own: S) => Iterable<B>) | undefined;
  /** Is called however the run ends, and maybe twice. */
  readonly release: (own: S) => void;
}

/** The logic of an operator that passes on a value for each element, once it has seen some later ones. */
export interface Holding<S = unknown> {
  readonly create: () => S;
  /** How many later elements it must see, or `Infinity`. */
  readonly delay: number;
  readonly see: (own: S, value: unknown) => void;
  /** Is called after the last element, if any are still waiting. */
  readonly end: (own: S) => void;
  readonly combine: (value: unknown, own: S) => unknown;
  /** Is called however the run ends, and maybe twice. */
  readonly release: (own: S) => void;
}

/** The logic of a step that gives each element a value from those around it, as SQL's OVER does. */
export interface WindowFunction<S = unknown> {
  readonly create: () => S;
  readonly select?: Step<unknown, unknown> | undefined;
  readonly reads?: Reads | undefined;
  /** The value for an element. It is asked for each element in turn. */
  readonly valueFor: (state: S, selected: unknown, value: unknown) => unknown;
  /** Is there if a value depends on later elements. */
  readonly ahead?: LookAhead<S> | undefined;
}

export interface LookAhead<S = unknown> {
  /** How many later elements it must have seen before it is asked for a value, or `Infinity`. */
  readonly count: number;
  readonly select?: Step<unknown, unknown> | undefined;
  /** Is shown what is selected of each element as it comes. */
  readonly see: (state: S, selected: unknown) => unknown;
  /** Is called once it has seen the last element, if there were any. */
  readonly end?: ((state: S) => void) | undefined;
  readonly release?: ((state: S) => void) | undefined;
}

export type Reading = Pick<Leaf, 'select' | 'reads'>;

/** How many arguments the logic's functions take, out of `(state, selected, element)`. */
export const arityOf = ({ select, reads }: Reading): number =>
  reads === 'nothing' ? 1 : reads === 'selected' || select === undefined ? 2 : 3;
