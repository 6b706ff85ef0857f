import { collectorOf } from '../src/kernel/collector.js';
import type { Collector } from '../src/kernel/types.js';
import { requireNoArguments } from '../src/support/checks.js';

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
  return collectorOf<A, number, { count: number }>('counting', {
    create: () => ({ count: 0 }),
    add: state => (state.count++, false),
    finish: ({ count }) => count,
    merge: (left, right) => ({ count: left.count + right.count }),
  });
}
