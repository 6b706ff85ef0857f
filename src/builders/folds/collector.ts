import { ARRAY_FOLD } from '../../kernel/arrayFold.js';
import { withAdd, type Add, type Fold } from '../../kernel/fold.js';
import { FOLD, foldIn } from '../../kernel/foldMarks.js';
import { filterMapFold } from '../../kernel/fuse.js';
import { viewOf } from '../../kernel/iterable.js';
import type { Leaf } from '../../kernel/logic.js';
import { push } from '../../kernel/push.js';
import { mapStage, type Stage } from '../../kernel/stage.js';
import { DIRECT, named } from '../../kernel/stepNames.js';
import { viewAfter } from '../../kernel/view.js';
import { requireFunction } from '../../support/checks.js';
import type { Collector } from '../../types/steps.js';

/** The collector of a fold. */
export function collectorOf<A, R, S>(name: string, fold: Fold<A, R, S>): Collector<A, R> {
  const collector = (source: Iterable<A>): R => push(viewOf(name, source), fold as Fold<A, R>);
  collector[FOLD] = fold;
  collector[DIRECT] = name;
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

/** The fold of a leaf, but for its `select`. */
export function leafFold<A, R, S, K = A>(name: string, logic: Leaf<A, R, S, K>): Fold<K, R, S> {
  return {
    create: logic.create,
    add: logic.add as Add<K, S>,
    finish: logic.finish,
    merge: logic.merge ?? { name },
    isDone: logic.isDone,
    release: undefined,
    wants: logic.wants ?? Infinity,
    ir: { kind: 'leaf', name, logic: logic as Leaf },
  };
}

export function leafCollector<A, R, S, K = A>(
  name: string,
  leaf: Leaf<A, R, S, K>,
): Collector<A, R> {
  const fold = leafFold(name, leaf) as Fold<unknown, R>;
  const { select, add } = leaf;
  const skips = leaf.loop?.skips;
  if (!select) return collectorOf(name, fold);
  if (!skips) return collectorAfter(name, mapStage(select), fold);
  // As a downstream, it spares the calls that it can, as the benchmark's "top three per group" shows.
  const addUnlessSkipped: Add<A, S> = (state, value) => {
    const selected = select(value);
    return !skips(state, selected) && add(state, selected, value);
  };
  const whole = filterMapFold(undefined, select as Stage['convert'], fold);
  return collectorAfter(
    name,
    mapStage(select),
    fold,
    withAdd(whole, addUnlessSkipped as Add, whole.wants, whole.ir),
  );
}

/** The collector of a filter or a map, and a fold. That stage is packed with those before it. */
export function collectorAfter<A, R>(
  name: string,
  stage: Stage,
  fold: Fold<unknown, R>,
  whole: Fold = filterMapFold(stage.test, stage.convert, fold),
): Collector<A, R> {
  const collector = (source: Iterable<A>): R => push(viewAfter(viewOf(name, source), stage), fold);
  collector[FOLD] = whole;
  return named(name, collector);
}
