import { leafCollector } from '../src/build/folds/collector.js';
import { emptyKeyList, enter, keysAsMet, type KeyList } from '../src/keys/keyList.js';
import { isComposite } from '../src/keys/kinds.js';
import { setOf } from '../src/keys/results.js';
import { requireNoArguments } from '../src/support/checks.js';
import type { Collector } from '../src/types/steps.js';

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
export function toSet<A>(): Collector<A, Set<A>> {
  requireNoArguments('toSet', arguments);
  return leafCollector<A, Set<A>, Members>('toSet', {
    create: () => ({ simple: new Set(), list: undefined }),
    add,
    finish: ({ simple, list }) => setOf(list ?? simple) as Set<A>,
    merge: (left, { simple, list }) => {
      for (const value of list ? keysAsMet(list) : simple) add(left, value);
      return left;
    },
  });
}

/** They are in `simple` until a composite one comes, and from then on all are in `list`. */
interface Members {
  readonly simple: Set<unknown>;
  list: KeyList | undefined;
}

function add(members: Members, value: unknown): boolean {
  if (members.list === undefined && !isComposite(value)) members.simple.add(value);
  else enter((members.list ??= takeMembers(members.simple)), value);
  return false;
}

function takeMembers(simple: Set<unknown>): KeyList {
  const list = emptyKeyList();
  for (const value of simple) enter(list, value);
  simple.clear();
  return list;
}
