import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { fail } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The element at a position, counted from 0, if there is one.
 *
 * @param index - The position, from 0.
 *
 * @example
 * ```ts
 * pipe(['a', 'b', 'c'], nth(1)); // => some('b')
 * ```
 *
 * @stops @public
 */
export function nth<A>(index: number): Collector<A, Option<A>> {
  if (!Number.isInteger(index) || index < 0) fail('nth', 'a whole number >= 0', index, RangeError);
  return leafCollector<A, Option<A>, { seen: number; found: Option<A> }>('nth', {
    create: () => ({ seen: 0, found: none }),
    add: (state, value) => {
      if (state.seen++ < index) return false;
      state.found = some(value);
      return true;
    },
    finish: ({ found }) => found,
    isDone: ({ seen }) => seen > index,
    wants: index + 1,
  });
}
