import { leafCollector } from '../src/builders/folds/collector.js';
import { isMissing } from '../src/keys/kinds.js';
import { requireAtMost } from '../src/support/checks.js';
import { unwrapped } from '../src/support/option.js';
import { isObject } from '../src/support/plainData.js';
import type { Collector } from '../src/types/steps.js';
import { countedKeyOf, type CountedKey } from './internal/countedKey.js';
import { hashOf } from './internal/hash.js';
import {
  addHash,
  countOf,
  emptyCounter,
  mergeCounters,
  type Counter,
} from './internal/hyperLogLog.js';
import { hashOfObject } from './internal/objectHashes.js';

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

function addKey(counter: Counter, selected: unknown): boolean {
  const key = unwrapped(selected);
  if (!isMissing(key)) {
    addHash(counter, isObject(key) ? hashOfObject(key, counter) : hashOf('approxDistinct', key));
  }
  return false;
}
