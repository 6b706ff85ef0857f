import { requireFunction, requireIterable } from '../support/checks.js';
import { arrayFold } from './arrayFold.js';
import { FOLD, type Fold } from './fold.js';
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

/** The fold of a collector. A plain function has none, and so gets the elements as an array. */
export function foldOf<A, R>(name: string, collector: Collector<A, R>): Fold<A, R> {
  requireFunction(name, collector);
  const fold = (collector as { [FOLD]?: Fold<A, R> })[FOLD];
  return (
    fold ?? ({ ...arrayFold<A>(), finish: collector, merge: 'a plain function' } as Fold<A, R>)
  );
}
