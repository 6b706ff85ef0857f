import { batching } from '../src/kernel/buffering.js';
import { requireFunction } from '../src/kernel/checks.js';
import { identify, recognize, type KeyTrie } from '../src/kernel/equality.js';
import type { Input } from '../src/kernel/inference.js';
import { guarded } from '../src/kernel/source.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Pairs each element with each of `others` that has the same key.
 *
 * @remarks
 * Keys compare by the equality rule. A hash join, in linear time: each run reads `others` once, at
 * its first element, and holds them.
 *
 * @example
 * ```ts
 * pipe(['ant', 'bee', 'cat'], innerJoin(['A', 'B'], s => s[0], s => s.toLowerCase()), toArray());
 * // => [['ant', 'A'], ['bee', 'B']]
 * ```
 *
 * @buffers @public
 */
export function innerJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [E, B]>;
export function innerJoin<A, B>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: B) => unknown,
): Operator<A, [A, B]> {
  return hashJoin('innerJoin', others, key, otherKey, (value, matches) =>
    matches.map((match): [A, B] => [value, match]),
  );
}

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
