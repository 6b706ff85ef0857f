import { ARRAY_FOLD } from '../../kernel/arrayFold.js';
import { DIRECT, type Direct } from '../../kernel/direct.js';
import type { Fold } from '../../kernel/fold.js';
import { foldIn } from '../../kernel/foldMarks.js';
import { viewOf } from '../../kernel/iterable.js';
import type { Leaf } from '../../kernel/logic.js';
import { push } from '../../kernel/push.js';
import { mapStage, type Stage } from '../../kernel/stage.js';
import { staged } from '../../kernel/view.js';
import { requireFunction } from '../../support/checks.js';
import type { Collector } from '../../types/steps.js';
import { leafFold } from './leaf.js';

/** The collector of a fold. A filter or a map among its `stages` is packed with those before it. */
export function collectorOf<A, R, S>(name: string, fold: Fold<A, R, S>): Collector<A, R>;
export function collectorOf<A, R>(
  name: string,
  fold: Fold<never, R>,
  ...stages: Stage[]
): Collector<A, R>;
export function collectorOf<A, R>(
  name: string,
  fold: Fold<never, R>,
  ...stages: Stage[]
): Collector<A, R> {
  const collector = (source: Iterable<A>): R => push(staged(viewOf(name, source), stages), fold);
  collector[DIRECT] = { name, stages, fold: fold as Fold, Lazy: undefined } satisfies Direct;
  return collector;
}

/** The fold of a collector. A plain function has none, and so gets the elements as an array. */
export function foldOf<A, R>(name: string, collector: Collector<A, R>): Fold<unknown, R> {
  requireFunction(name, collector);
  return (foldIn(collector) ?? {
    ...ARRAY_FOLD,
    finish: (elements: A[]) => collector(elements),
    merge: { name: 'a plain function' },
  }) as Fold<unknown, R>;
}

export function leafCollector<A, R, S, K = A>(
  name: string,
  leaf: Leaf<A, R, S, K>,
): Collector<A, R> {
  const fold = leafFold(name, leaf) as Fold<unknown, R>;
  return leaf.select ? collectorOf(name, fold, mapStage(leaf.select)) : collectorOf(name, fold);
}
