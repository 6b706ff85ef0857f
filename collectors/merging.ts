import { flowCollector } from '../src/builders/flow.js';
import { collectorOf } from '../src/builders/folds/collector.js';
import { flatMapOperator } from '../src/builders/stages/flatten.js';
import { joinPartials } from '../src/merging/partialAggregation.js';
import { stateFormatOf, type Unfinished } from '../src/merging/states.js';
import { fail } from '../src/support/checks.js';
import { copyOfData } from '../src/support/copying.js';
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
 * It leaves the states as they are. `partial(merging(c))` gives a state of `c` again, so states can merge as a tree.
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
  const format = stateFormatOf('merging', collector);
  const statesIn = (part: PartialState): readonly unknown[] => {
    const { kind, states } = Object(part?.unfinished) as Unfinished;
    if (!Array.isArray(states)) fail('merging', 'a state from partial', part);
    if (kind !== format.kind) {
      throw TypeError(
        `merging: expected a state of ${format.kind}, got one of ${kind}; give partial and merging the same collector`,
      );
    }
    // A function of the user's may change what a merge has kept of a state.
    return copyOfData(states);
  };
  return flowCollector(
    'merging',
    flatMapOperator('merging', statesIn),
    collectorOf('merging', joinPartials(format)),
  );
}
