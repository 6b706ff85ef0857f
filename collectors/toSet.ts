import { leafCollector } from '../src/builders/folds/collector.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';
import { addMember, mergeMembers, noMembers, type Members } from './internal/members.js';
import { setOf } from './internal/setOf.js';

/**
 * Collects the elements in a new Set.
 *
 * @remarks
 * Elements compare by what they hold, and so do the keys given to the Set's `has`, `add` and
 * `delete`. For identity, use `new Set(iterable)`.
 *
 * @example
 * ```ts
 * pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 * pipe([new Date(0), new Date(0)], toSet()).size; // => 1
 * ```
 *
 * @buffers @merges @public
 */
export function toSet<A>(none?: never): Collector<A, Set<A>>;
export function toSet<A>(): Collector<A, Set<A>> {
  requireNoArguments('toSet', arguments);
  return leafCollector<A, Set<A>, Members>('toSet', {
    create: () => noMembers('toSet', true),
    add: addMember,
    finish: members => setOf(members) as Set<A>,
    merge: mergeMembers,
  });
}
