import { ARRAY_FOLD } from '../kernel/arrayFold.js';
import { FOLD, type Add, type Fold, type Merge, type Obstacle } from '../kernel/fold.js';
import type { Collector, Step } from '../kernel/types.js';
import { viewOf } from '../run/iterable.js';
import { push } from '../run/push.js';
import { requireFunction } from '../support/checks.js';

/** The collector of a fold. */
export function collectorOf<A, R, S>(name: string, fold: Fold<A, R, S>): Collector<A, R> {
  const collector = (source: Iterable<A>): R => push(viewOf(name, source), fold as Fold<A, R>);
  collector[FOLD] = fold;
  return collector;
}

/** The fold of a collector. A plain function has none, and so gets the elements as an array. */
export function foldOf<A, R>(name: string, collector: Collector<A, R>): Fold<A, R> {
  requireFunction(name, collector);
  return (
    (collector as { [FOLD]?: Fold<A, R> })[FOLD] ??
    ({ ...ARRAY_FOLD, finish: collector, merge: { step: 'a plain function' } } as Fold<A, R>)
  );
}

/** The logic of a collector that has no downstream. See `Fold` for the parts that it shares. */
export interface Leaf<A, R, S, K = A> {
  readonly create: () => S;
  /** The user's callback for an element. */
  readonly select?: Step<A, K> | undefined;
  /** With no `select`, it is given the element as `selected`, and no `value`. */
  readonly add: (state: S, selected: K, value: A) => boolean;
  readonly finish: (state: S) => R;
  readonly merge?: Merge<S> | Obstacle | undefined;
  readonly isDone?: ((state: S) => boolean) | undefined;
  readonly wants?: number;
}

export function leafFold<A, R, S, K = A>(name: string, leaf: Leaf<A, R, S, K>): Fold<A, R, S> {
  const { create, select, add, finish, merge = { step: name }, isDone, wants } = leaf;
  return {
    create,
    add: select
      ? (state, value) => add(state, select(value), value)
      : (add as unknown as Add<A, S>),
    finish,
    merge,
    isDone,
    wants,
    wiring: ['leaf', add, select],
  };
}

export const leafCollector = <A, R, S, K = A>(
  name: string,
  leaf: Leaf<A, R, S, K>,
): Collector<A, R> => collectorOf(name, leafFold(name, leaf));
