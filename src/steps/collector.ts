import { ARRAY_FOLD } from '../kernel/arrayFold.js';
import { FOLD, type Add, type Fold, type Merge, type Obstacle } from '../kernel/fold.js';
import type { Stage } from '../kernel/stage.js';
import type { Collector, Step } from '../kernel/types.js';
import { filterMapFold } from '../run/fuse.js';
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
    ({ ...ARRAY_FOLD, finish: collector, merge: { name: 'a plain function' } } as Fold<A, R>)
  );
}

/** The logic of a collector that has no downstream. See `Fold` for the parts that it shares. */
export interface Leaf<A, R, S, K = A> {
  readonly create: () => S;
  /** The user's callback for an element. */
  readonly select?: Step<A, K> | undefined;
  /** With no `select`, the element is `selected`, and there is no `value`. */
  readonly add: (state: S, selected: K, value: A) => boolean;
  /** A quick test for what `add` would ignore, by which a generated loop spares most calls of that. */
  readonly skips?: (state: S, selected: K) => boolean;
  readonly finish: (state: S) => R;
  readonly merge?: Merge<S> | Obstacle | undefined;
  readonly isDone?: ((state: S) => boolean) | undefined;
  readonly wants?: number;
  /**
   * Makes one state equal to another. A generated loop then adds to a copy of its own, which V8 can
   * keep in registers, as the benchmark's "sum of fractions" shows.
   */
  readonly copy?: (to: S, from: S) => S;
}

/** The fold of a leaf, but for its `select`. */
export function leafFold<A, R, S, K = A>(name: string, leaf: Leaf<A, R, S, K>): Fold<K, R, S> {
  const { create, add, finish, merge = { name }, isDone, wants } = leaf;
  return {
    create,
    add: add as Add<K, S>,
    finish,
    merge,
    isDone,
    wants,
    wiring: ['leaf', leaf],
  };
}

export function leafCollector<A, R, S, K = A>(
  name: string,
  leaf: Leaf<A, R, S, K>,
): Collector<A, R> {
  const fold = leafFold(name, leaf) as Fold<unknown, R>;
  const convert = leaf.select as Stage['convert'];
  if (!convert) return collectorOf(name, fold);
  // As a stage, the selector is packed with a filter before it.
  const collector = (source: Iterable<A>): R =>
    push({ input: viewOf(name, source), stage: { convert } }, fold);
  collector[FOLD] = filterMapFold(undefined, convert, fold);
  return collector;
}
