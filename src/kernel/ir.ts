// The intermediate representation. Whatever calls a function that it was given is built as a closure in
// src/builders/ or src/rows/, and also described here as an IR node. Each reader of the IR has a table or a
// switch with every kind, so a new kind does not compile until all of them know it.
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Step } from '../types/steps.js';
import type { Add, Fold } from './fold.js';
import type { Join, Leaf, LookAhead, Stateful, WindowFunction } from './logic.js';

/** A user's callback, or logic: a function of the library's that the generator does not see into. */
export type Callback = (...args: never[]) => unknown;

/** How a function is made of others, by kind. */
interface FunctionKinds {
  /** Applies each in turn. */
  chain: { steps: readonly Callback[] };
  /** Joins what two functions give for one argument. */
  both: { join: Callback; first: Callback; second: Callback };
  all: { tests: readonly Callback[] };
  any: { tests: readonly Callback[] };
  not: { test: Callback };
  /** The truth of what a user's test gives. `step` is the name for its error. */
  verdict: { step: string; test: Callback };
  /** Reads a property, and tests it if it has a `test`. `refuse` is for a missing element, and for a method. */
  property: { key: PropertyKey; test: Callback | undefined; refuse: Callback };
  /** Gives what `read` does. If that is `undefined`, it first shows the element to `check`. */
  defined: { read: Callback; check: Callback };
  /** Reads several properties into a new array. */
  tuple: { keys: readonly PropertyKey[]; refusals: readonly Callback[] };
  /** The key of a row: its only component, or an array of several. `rowsOf` names a step that refuses other elements. */
  columns: { components: readonly Callback[]; rowsOf: string | undefined };
  instance: { type: abstract new (...args: never) => unknown };
  is: { expected: unknown };
  /** Whether its argument is equal to one of some `values`, which is what `whole` gives. */
  member: { whole: Callback; values: readonly unknown[] };
  /** Compares a number or a string with one bound or two. For anything else, `whole` is called. */
  comparison: {
    whole: Callback;
    bounds: readonly { operator: '>' | '>=' | '<' | '<='; bound: unknown }[];
  };
  /** Of a `Reduced` and an element: replaces the result. */
  reduce: { reducer: Callback };
  /** Of a state and an element: combines the element with what `otherOf` finds in the state. */
  zip: { combine: Callback; otherOf: Callback };
  /** Of a state, a key and an element: combines the element with what `find` gives for the key. */
  lookUp: { combine: Callback; find: Callback };
  /** Of a row: a new row, with a column for what each of `selectors` gives for it. */
  computed: { layout: Layout; selectors: readonly Callback[] };
  /** Of a row and its match: a new row, with a column for what each of `selectors` gives for the match. */
  joined: { layout: Layout; selectors: readonly Callback[] };
  /** Of a row and the states of some window functions: a new row, with a column for each of those. */
  attached: { layout: Layout; functions: readonly WindowFunction[] };
  /** Of some states and an element: shows it to each of `lookers`, with the state at that one's position. */
  look: { check: Callback; lookers: readonly (LookAhead | undefined)[] };
  /** Of a `Holder` and an element: lets `see` see it, and then `hold`s it. */
  hold: { see: Callback; hold: Callback };
  /** Of a `Whole` and an element: adds it to the state of `fold`, unless that is done. */
  feed: { fold: Fold };
  /** Of a `Seeking`: adds the next elements of its array to `fold`, and gives whether that stopped. */
  seek: { fold: Fold };
}

/** How the `add` of a fold is made, by kind. */
interface FoldKinds {
  /** Nothing is known of it. */
  opaque: unknown;
  leaf: { name: string; logic: Leaf };
  /** Appends to its state, which is an array. */
  push: unknown;
  /** Calls `action` with the state and the element, and never stops. */
  run: { action: Callback };
  filterMap: {
    test: Predicate<unknown> | undefined;
    convert: Step<unknown, unknown> | undefined;
    next: Fold;
  };
  /** Its state is a `Frame`. The `select` of its logic has run as a map before it. */
  stateful: { logic: Stateful; next: Fold };
  /** `addEach` reads any inner iterable into a state of `next`, with the `add` that it is given. */
  flatten: {
    name: string;
    addEach: (state: unknown, inner: Iterable<unknown>, add: Add) => boolean;
    next: Fold;
  };
  /** Its state is a `Frame`. The `keyOf` of its logic has run as a map before it. */
  join: { logic: Join; next: Fold };
  /** Its element is a `Holder`. It adds what is ready in that one's backlog to states of `next`. */
  drain: { combine: Callback; next: Fold };
  /** Its state is a `Frame` of `Partitions`. Each key has a state of `inner`, which ends in `next`. */
  perKey: { keyOf: Step<unknown, unknown>; stateOf: Callback; inner: Fold; next: Fold };
  /** Its state is a `Table` of the downstream's. `finish` may be told how to finish what that holds. */
  byKey: { keyOf: Step<unknown, unknown>; stateOf: Callback; downstream: Fold; finish: Callback };
  /** Its state is a `Routed`. `route` says which downstream an element goes to. */
  routed: { route: Route; downstreams: readonly Fold[] };
  /** Its state is the array of the branches' states. */
  sideBySide: { branches: readonly Fold[] };
}

/** The columns that a step gives its rows. */
export interface Layout {
  /** The name of the step, for its errors. */
  readonly step: string;
  readonly names: readonly PropertyKey[];
  /** Whether they must be new to the old row, may replace its columns, or make up a row by themselves. */
  readonly mode: 'add' | 'replace' | 'new';
  /** Refuses an element that the step cannot take as a row. It passes any plain object. */
  readonly check: (row: unknown) => void;
}

/** How an element finds its place among a fixed number of downstreams. */
export interface Route {
  readonly select: Step<unknown, unknown>;
  /** The position for what `select` gave, or -1 to skip the element. */
  readonly positionOf: Step<unknown, number>;
}

type OneOf<Kinds> = { [K in keyof Kinds]: Readonly<{ kind: K } & Kinds[K]> }[keyof Kinds];

export type FunctionIr = OneOf<FunctionKinds>;
export type FoldIr = OneOf<FoldKinds>;
export type IrNode = FunctionIr | FoldIr;

/** The description of one kind. */
export type IrNodeOf<K extends IrNode['kind']> = Extract<IrNode, { kind: K }>;

export const OPAQUE: FoldIr = { kind: 'opaque' };

const IR: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:ir');

/** Attaches its description to a new function. */
export function withIr<F extends Callback>(f: F, ir: FunctionIr): F {
  (f as { [IR]?: FunctionIr })[IR] = ir;
  return f;
}

export const irOf = (f: Callback): FunctionIr | undefined => (f as { [IR]?: FunctionIr })[IR];
