import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../src/kernel/types.js';
import { leafCollector } from '../src/steps/collector.js';
import { requireNoArguments } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';

/**
 * The last element, if there is one.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], last()); // => some(3)
 * ```
 *
 * @merges @public
 */
export function last<A>(): Collector<A, Option<A>> {
  requireNoArguments('last', arguments);
  return leafCollector<A, Option<A>, A[]>('last', {
    create: () => [],
    add: (found, value) => {
      found[0] = value;
      return false;
    },
    finish: found => (found.length ? some(found[0]) : none),
    isBounded: true,
    merge: (left, right) => (right.length ? [...right] : left),
  });
}
