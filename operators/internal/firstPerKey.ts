import { stateful } from '../../src/kernel/operator.js';
import type { Operator } from '../../src/kernel/types.js';
import { requireFunction } from '../../src/support/checks.js';
import { identify, type KeyTrie } from '../../src/support/equality.js';

export function firstPerKey<A>(name: string, key: (value: A) => unknown): Operator<A, A> {
  requireFunction(name, key);
  return stateful<A, A, { trie: KeyTrie; seen: Set<unknown> }>(
    name,
    () => ({ trie: {}, seen: new Set() }),
    add =>
      ({ own: { trie, seen }, next }, value) => {
        const { size } = seen;
        return seen.add(identify(trie, key(value))).size > size && add(next, value);
      },
  );
}
