import { batching } from '../../src/kernel/buffering.js';
import { guarded } from '../../src/kernel/source.js';
import type { Operator } from '../../src/kernel/types.js';
import { requireFunction } from '../../src/support/checks.js';
import { identify, recognize, type KeyTrie } from '../../src/support/equality.js';

export function hashJoin<A, B, R>(
  name: string,
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: B) => unknown,
  rowsOf: (value: A, matches: readonly B[]) => R[],
): Operator<A, R> {
  const source = guarded(name, others);
  requireFunction(name, key);
  requireFunction(name, otherKey);
  const indexIn = (trie: KeyTrie): Map<unknown, B[]> => {
    const index = new Map<unknown, B[]>();
    for (const other of source) {
      const id = identify(trie, otherKey(other));
      const matches = index.get(id);
      if (matches) matches.push(other);
      else index.set(id, [other]);
    }
    return index;
  };
  return batching<A, R, { trie: KeyTrie; index?: Map<unknown, B[]> }>(name, {
    create: () => ({ trie: {} }),
    add: (own, value) => {
      own.index ??= indexIn(own.trie);
      return rowsOf(value, own.index.get(recognize(own.trie, key(value))) ?? []);
    },
  });
}
