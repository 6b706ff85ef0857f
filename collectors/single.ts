import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { requireNoArguments } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';

/**
 * The only element: `none` if there are none, or more than one.
 *
 * @remarks
 * It stops at the second element.
 *
 * @example
 * ```ts
 * pipe([7], single()); // => some(7)
 * pipe([7, 8], single()); // => none
 * ```
 *
 * @stops @merges @public
 */
export function single<A>(none?: never): Collector<A, Option<A>>;
export function single<A>(): Collector<A, Option<A>> {
  requireNoArguments('single', arguments);
  return leafCollector<A, Option<A>, A[]>('single', {
    create: () => [],
    add: (found, value) => found.push(value) > 1,
    finish: found => (found.length === 1 ? some(found[0]) : none),
    sliding: {},
    merge: (left, right) => [...left, ...right].slice(0, 2),
    isDone: found => found.length > 1,
  });
}
