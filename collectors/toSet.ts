import { leafCollector } from '../src/build/folds/collector.js';
import { noteIdentity } from '../src/keys/identityWatch.js';
import { requireNoArguments } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import type { Collector } from '../src/types/steps.js';

/**
 * Collects the elements in a new Set.
 *
 * @remarks
 * It is a plain Set, so arrays and Dates compare by identity. To drop equal ones, put `distinct`
 * before it.
 *
 * @example
 * ```ts
 * pipe([1, 2, 1], toSet()); // => new Set([1, 2])
 * ```
 *
 * @buffers @merges @public
 */
export function toSet<A>(): Collector<A, Set<A>> {
  requireNoArguments('toSet', arguments);
  return leafCollector<A, Set<A>, Set<A>>('toSet', {
    create: () => new Set(),
    add: (set, value) => {
      noteIdentity(value);
      set.add(value);
      return false;
    },
    finish: identity,
    keysIn: identity,
    merge: (left, right) => {
      for (const value of right) left.add(value);
      return left;
    },
  });
}
