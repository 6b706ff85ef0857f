// Wiring is whatever calls a function that it was given. Each kind is built as a closure in
// src/steps/, and described here as data, from which millrace/compile writes the same thing as
// code. A description is a kind and its parts: callbacks, logic, constants, and more wiring.

/** A user's callback, or logic: a function of the library's that the generator does not see into. */
export type Callback = (...args: never[]) => unknown;

/** A part that a step may do without. */
type Optional = Callback | undefined;

/** How a function is made of others. */
export type FunctionWiring =
  | readonly [kind: 'chain', ...steps: Callback[]]
  | readonly [kind: 'both', join: Callback, first: Callback, second: Callback]
  | readonly [kind: 'all' | 'any', ...tests: Callback[]]
  | readonly [kind: 'not', test: Callback]
  | readonly [kind: 'property', key: PropertyKey, test: Callback, refuse: Callback]
  | readonly [kind: 'instance', type: unknown]
  | readonly [kind: 'is', expected: unknown]
  | readonly [kind: 'member', isMember: Callback]
  // For numbers; with any other value or bound, the function itself is called.
  | readonly [kind: '>' | '>=' | '<' | '<=', bound: unknown]
  | readonly [kind: 'between', low: unknown, high: unknown]
  // These two take a state and an element.
  | readonly [kind: 'reduce', reducer: Callback]
  | readonly [kind: 'zip', combine: Callback, otherOf: Callback];

/** The parts of a leaf that run for each element. `Leaf` says what each does. */
export interface LeafLogic {
  readonly add: Callback;
  readonly skips?: Optional;
  readonly create?: Optional;
  readonly copy?: Optional;
}

/** The parts of a stateful stage that run for each element. `Stateful` says what each does. */
export interface StatefulLogic {
  /** Only whether there is one matters: it runs as a map before the stage. */
  readonly select?: Optional;
  readonly skips?: Optional;
  readonly admit?: Optional;
  readonly output?: Optional;
  readonly isDone?: Optional;
  readonly create: Callback;
  readonly copy?: Optional;
  readonly wants?: ((wanted: number) => number) | undefined;
}

/** How the `add` of a fold is made. */
export type FoldWiring =
  | readonly [kind: 'leaf', logic: LeafLogic]
  | readonly [kind: 'push']
  | readonly [kind: 'run', action: Callback]
  | readonly [
      kind: 'byKey',
      keyOf: Callback,
      find: Callback,
      start: Optional,
      retire: Callback,
      fixed: object | undefined,
      downstream: Wired,
    ]
  | readonly [kind: 'sideBySide', retire: Callback, ...branches: Wired[]]
  | readonly [kind: 'filterMap', test: Optional, convert: Optional, next: Wired]
  | readonly [kind: 'flatten', name: string, addEach: Callback, next: Wired]
  | readonly [kind: 'stateful', logic: StatefulLogic, next: Wired];

/** As much of a fold as the generator reads. */
export interface Wired {
  readonly add: Callback;
  readonly isDone?: Optional;
  readonly wants?: number | undefined;
  readonly wiring?: FoldWiring | undefined;
}

const WIRING: unique symbol = /* @__PURE__ */ Symbol.for('millrace:wiring');

/** Attaches its description to a new function. */
export function wired<F extends Callback>(f: F, wiring: FunctionWiring): F {
  (f as { [WIRING]?: FunctionWiring })[WIRING] = wiring;
  return f;
}

export const wiringOf = (f: Callback): FunctionWiring | undefined =>
  (f as { [WIRING]?: FunctionWiring })[WIRING];
