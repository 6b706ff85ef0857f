import { requireFunction, requireIterable } from './checks.js';
import { FOLD, type Fold } from './fold.js';
import { identity } from './functions.js';
import { push } from './push.js';
import type { Collector } from './types.js';

/** The collector of a fold. */
export function collectorOf<A, R, S>(name: string, fold: Fold<A, R, S>): Collector<A, R> {
  const collector = (source: Iterable<A>): R => {
    requireIterable(name, source);
    return push(source, fold as Fold<unknown, R>);
  };
  collector[FOLD] = fold;
  return collector;
}

/** The fold that gathers the elements in an array. */
export const ARRAY_FOLD: Fold<unknown, unknown[], unknown[]> = {
  create: () => [],
  // V8 stops inlining a `push` that has met several kinds of array, as this one soon has.
  add: (array, value) => ((array[array.length] = value), false),
  finish: identity,
  merge: append,
};

export const arrayFold = <A>(): Fold<A, A[], A[]> => ARRAY_FOLD as Fold<A, A[], A[]>;

/** Pushes one by one, since a spread into arguments overflows the stack on a long array. */
export function append<A>(target: A[], values: readonly A[]): A[] {
  for (const value of values) target.push(value);
  return target;
}

/** The fold of a collector. A plain function has none, and so gets the elements as an array. */
export function foldOf<A, R>(name: string, collector: Collector<A, R>): Fold<A, R> {
  requireFunction(name, collector);
  const fold = (collector as { [FOLD]?: Fold<A, R> })[FOLD];
  return (
    fold ?? ({ ...arrayFold<A>(), finish: collector, merge: 'a plain function' } as Fold<A, R>)
  );
}
