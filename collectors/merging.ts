import { flowCollector } from '../src/build/flow.js';
import { collectorOf } from '../src/build/folds/collector.js';
import { mapOperator } from '../src/build/stages/operator.js';
import { joinPartials, partialAggregationOf } from '../src/merging/partialAggregation.js';
import { fail } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';
import type { PartialState } from './partial.js';

/**
 * Joins the states that `partial` gave for the parts of an input, in order, into the collector's
 * result over the whole.
 *
 * @remarks
 * It reads no more states once the result is known. Floats agree with a single run to within
 * rounding.
 *
 * It leaves the states as they are, with one exception. If you gave `toMap` or `toRecord` a merge
 * function that mutates its first argument, that uses the states up. Merge such states only once,
 * or clone them first.
 *
 * @param collector - The collector that `partial` was given.
 *
 * @example
 * ```ts
 * const longest = top(2, (s: string) => s.length);
 * pipe([['a', 'ccc'], [], ['bb']], map(partial(longest)), merging(longest)); // => ['ccc', 'bb']
 * ```
 *
 * @stops @merges @public
 */
export function merging<A, R>(collector: Collector<A, R>): Collector<PartialState<NoInfer<R>>, R> {
  const states = mapOperator('merging', (part: PartialState) =>
    'unfinished' in Object(part) ? part.unfinished : fail('merging', 'a state from partial', part),
  );
  return flowCollector(
    'merging',
    states,
    collectorOf('merging', joinPartials(partialAggregationOf('merging', collector))),
  );
}
