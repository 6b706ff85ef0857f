import { leafCollector } from '../../src/builders/folds/collector.js';
import { type Add, withAdd } from '../../src/kernel/fold.js';
import { FOLD, foldIn } from '../../src/kernel/foldMarks.js';
import type { Leaf } from '../../src/kernel/logic.js';
import type { Collector } from '../../src/types/steps.js';

/**
 * As `leafCollector`, for a leaf that selects a key and skips most. As a downstream it spares the calls that
 * it can, as the benchmark's "top three per group" shows.
 */
export function skippingCollector<A, R, S>(
  name: string,
  leaf: Leaf<A, R, S, unknown>,
): Collector<A, R> {
  const { add } = leaf;
  const [select, skips] = [leaf.select!, leaf.loop!.skips!];
  const addUnlessSkipped: Add<A, S> = (state, value) => {
    const selected = select(value);
    return !skips(state, selected) && add(state, selected, value);
  };
  const collector = leafCollector(name, leaf);
  const whole = foldIn(collector)!;
  return Object.assign(collector, {
    [FOLD]: withAdd(whole, addUnlessSkipped as Add, whole.wants, whole.ir),
  });
}
