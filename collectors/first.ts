import type { Option } from 'fp-ts/lib/Option.js';
import { append } from '../src/kernel/arrayFold.js';
import { requireNoArguments } from '../src/kernel/checks.js';
import { collectorOf } from '../src/kernel/collector.js';
import { none, some } from '../src/kernel/option.js';
import type { Collector } from '../src/kernel/types.js';

/**
 * The first element, if there is one. `null` is an element like any other.
 *
 * @example
 * ```ts
 * pipe(range(5, Infinity), first()); // => O.some(5)
 * pipe([null], first()); // => O.some(null)
 * ```
 *
 * @stops @merges @public
 */
export function first<A>(): Collector<A, Option<A>> {
  requireNoArguments('first', arguments);
  return collectorOf<A, Option<A>, A[]>('first', {
    create: () => [],
    add: (found, value) => (found.push(value), true),
    finish: found => (found.length ? some(found[0]) : none),
    merge: append,
    isDone: found => found.length > 0,
  });
}
