import type { Option } from 'fp-ts/lib/Option.js';
import { collectorOf } from '../src/kernel/collector.js';
import type { Collector } from '../src/kernel/types.js';
import { fail } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';

/**
 * The element at a position, counted from 0, if there is one.
 *
 * @example
 * ```ts
 * pipe(['a', 'b', 'c'], nth(1)); // => O.some('b')
 * ```
 *
 * @stops @public
 */
export function nth<A>(index: number): Collector<A, Option<A>> {
  if (!Number.isInteger(index) || index < 0) fail('nth', 'a whole number >= 0', index, RangeError);
  return collectorOf<A, Option<A>, { seen: number; found: Option<A> }>('nth', {
    create: () => ({ seen: 0, found: none }),
    add: (state, value) => state.seen++ === index && ((state.found = some(value)), true),
    finish: ({ found }) => found,
    merge: 'nth',
  });
}
