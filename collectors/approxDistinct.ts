import { leafCollector } from '../src/build/folds/collector.js';
import { keySelectorOf } from '../src/build/functions/selectors.js';
import { hashOf } from '../src/keys/hash.js';
import { requireAtMost } from '../src/support/checks.js';
import type { KeySelector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addHash,
  countOf,
  emptyCounter,
  mergeCounters,
  type Counter,
} from './internal/hyperLogLog.js';

/**
 * Estimates the number of distinct elements or keys. It needs at most 16 KB, and its standard error is
 * under 1%.
 *
 * @remarks
 * It is a HyperLogLog. Up to 256 keys are counted exactly, in less room. Any order or split of the
 * input gives the very same result. Keys compare by the equality rule. A key that would count by
 * identity, such as an object or a symbol, is a `TypeError`.
 *
 * @param key - The key of an element: a property name, an array of names, or a function. By
 * default, the element.
 *
 * @example
 * ```ts
 * pipe([{ user: 'a' }, { user: 'b' }, { user: 'a' }], approxDistinct('user')); // => 2
 * Math.round(pipe(range(0, 1e6), approxDistinct()) / 1e5); // => 10
 * ```
 *
 * @merges @public
 */
export function approxDistinct<A>(key?: KeySelector<A>): Collector<A, number> {
  requireAtMost('approxDistinct', 1, arguments);
  return leafCollector<A, number, Counter, unknown>('approxDistinct', {
    create: emptyCounter,
    select: key === undefined ? undefined : keySelectorOf('approxDistinct', key),
    add: addKey,
    finish: countOf,
    merge: mergeCounters,
    isBounded: true,
  });
}

function addKey(counter: Counter, key: unknown): boolean {
  addHash(counter, hashOf('approxDistinct', key, counter));
  return false;
}
