import { FOLD, foldIn } from '../../src/kernel/foldMarks.js';
import { isIndexed, requireAttached, type Indexed } from '../../src/kernel/iterable.js';
import { named, nameOfStep } from '../../src/kernel/stepNames.js';
import type { Collector } from '../../src/types/steps.js';

/** Lets a collector that never stops take a whole array in a loop of its own, which gives its state. */
export function withArrayPath<A, R>(
  collector: Collector<A, R>,
  stateOf: (array: Indexed<A>) => unknown,
): Collector<A, R> {
  const fold = foldIn(collector)!;
  const run = (source: Iterable<A>): R => {
    if (!isIndexed(source)) return collector(source);
    const state = stateOf(source);
    requireAttached(source);
    return fold.finish(state) as R;
  };
  run[FOLD] = fold;
  return named(nameOfStep(collector)!, run);
}
