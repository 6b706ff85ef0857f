import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../src/kernel/types.js';
import { leafCollector } from '../src/steps/collector.js';
import { append } from '../src/support/arrays.js';
import { requireNoArguments } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';

/**
 * The first element, if there is one. `null` is an element like any other.
 *
 * @example
 * ```ts
 * pipe(range(5, Infinity), first()); // => some(5)
 * pipe([null], first()); // => some(null)
 * ```
 *
 * @stops @merges @public
 */
export function first<A>(): Collector<A, Option<A>> {
  requireNoArguments('first', arguments);
  return leafCollector<A, Option<A>, A[]>('first', {
    create: () => [],
    add: (found, value) => found.push(value) > 0,
    finish: found => (found.length ? some(found[0]) : none),
    merge: append,
    isDone: found => found.length > 0,
    wants: 1,
  });
}
