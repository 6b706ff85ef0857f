import { leafCollector } from '../src/builders/folds/collector.js';
import { isMissing } from '../src/keys/kinds.js';
import { requireAtMost } from '../src/support/checks.js';
import { unwrapped } from '../src/support/option.js';
import type { Collector } from '../src/types/steps.js';
import { countedKeyOf, type CountedKey } from './internal/countedKey.js';
import { addMember, mergeMembers, noMembers, type Members } from './internal/members.js';

/**
 * SQL's COUNT(DISTINCT): the exact number of distinct elements or keys, without `null` and `undefined`.
 *
 * @remarks
 * Keys compare by the equality rule. It holds each distinct key. For an estimate in bounded memory, use
 * `approxDistinct`.
 *
 * @param key - The key of an element: a property name, an array of names, or a function. By
 * default, the element.
 *
 * @example
 * ```ts
 * pipe([{ user: 'a' }, { user: null }, { user: 'b' }, { user: 'a' }], countingDistinct('user')); // => 2
 * ```
 *
 * @buffers @merges @public
 */
export function countingDistinct<A>(key?: CountedKey<A>): Collector<A, number> {
  requireAtMost('countingDistinct', 1, arguments);
  return leafCollector<A, number, Members, unknown>('countingDistinct', {
    create: () => noMembers('countingDistinct', key === undefined),
    select: countedKeyOf('countingDistinct', key),
    reads: 'selected',
    add: addIfPresent,
    finish: ({ simple, list }) => list?.keys.length ?? simple.size,
    canGoOn: true,
    merge: mergeMembers,
  });
}

function addIfPresent(members: Members, selected: unknown): boolean {
  const value = unwrapped(selected);
  return !isMissing(value) && addMember(members, value);
}
