import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../src/kernel/types.js';
import { collectorOf } from '../src/steps/collector.js';
import { requireNoArguments } from '../src/support/checks.js';
import { FIRST } from './internal/first.js';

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
  return collectorOf('first', FIRST) as Collector<A, Option<A>>;
}
