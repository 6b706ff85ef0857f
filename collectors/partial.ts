import { collectorOf } from '../src/builders/folds/collector.js';
import { withFinish } from '../src/kernel/fold.js';
import { GIVES_STATE } from '../src/kernel/foldMarks.js';
import { obstacleToSending, stateFormatOf, type Unfinished } from '../src/merging/states.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The unfinished state of a collector with the result `R`, over one part of the input. It is plain
 * data that `structuredClone` and `node:v8`'s serializer can copy, and JSON cannot. Its contents
 * are private, and may change in any release: it is for processes of one version, not for storage.
 *
 * @public
 */
export interface PartialState<R = unknown> {
  readonly unfinished: unknown;
  /** Never present: it ties the state to its collector's type. */
  readonly result?: R;
}

/**
 * Runs a collector over one part of the input, and gives its state for `merging` to finish.
 *
 * @remarks
 * A pipeline that cannot merge is refused here, with the name of the step that is the reason. A state that is not
 * [plain data](../parallel.md#what-crosses-a-thread) is a `TypeError`.
 *
 * @param collector - A collector that can merge.
 *
 * @example
 * ```ts
 * const mean = averaging();
 * const states = [[1, 2], [6]].map(part => structuredClone(pipe(part, partial(mean))));
 * pipe(states, merging(mean)); // => some(3)
 * ```
 *
 * @stops @merges @public
 */
export function partial<A, R>(collector: Collector<A, R>): Collector<A, PartialState<R>> {
  const { partial: fold, kind, statesOf } = stateFormatOf('partial', collector);
  const finish = (state: unknown): PartialState<R> => {
    const unfinished: Unfinished = { kind, states: statesOf(fold.finish(state)) };
    const obstacle = obstacleToSending(unfinished.states);
    if (!obstacle) return { unfinished };
    throw TypeError(
      `partial: the state holds ${obstacle}, which is not plain data and would not survive a clone; map it to a string or a record first`,
    );
  };
  return collectorOf('partial', withFinish(fold, Object.assign(finish, { [GIVES_STATE]: true })));
}
