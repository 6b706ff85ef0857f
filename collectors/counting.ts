import { leafCollector } from '../src/build/folds/collector.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The number of elements.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], counting()); // => 2
 * ```
 *
 * @merges @public
 */
export function counting<A>(): Collector<A, number> {
  requireNoArguments('counting', arguments);
  return leafCollector<A, number, { count: number }>('counting', {
    create: () => ({ count: 0 }),
    reads: 'nothing',
    add: addOne,
    finish: ({ count }) => count,
    merge: (left, right) => {
      left.count += right.count;
      return left;
    },
  });
}

function addOne(state: { count: number }): boolean {
  state.count++;
  return false;
}
