import { leafCollector } from '../src/build/folds/collector.js';
import { hashOf } from '../src/keys/hash.js';
import { isMissing } from '../src/keys/kinds.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';
import { type CountedKey, countedKeyOf } from './internal/countedKey.js';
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
 * input gives the very same result. It skips `null` and `undefined`. Keys compare by the equality rule.
 * One that would count by identity, such as a Map or a symbol, is a `TypeError`.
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
export function approxDistinct<A>(key?: CountedKey<A>): Collector<A, number> {
  requireAtMost('approxDistinct', 1, arguments);
  return leafCollector<A, number, Counter, unknown>('approxDistinct', {
    create: emptyCounter,
    select: countedKeyOf('approxDistinct', key),
    reads: 'selected',
    add: addKey,
    finish: countOf,
    merge: mergeCounters,
    sliding: {},
  });
}

function addKey(counter: Counter, key: unknown): boolean {
  if (!isMissing(key)) addHash(counter, hashOf('approxDistinct', key, counter));
  return false;
}
