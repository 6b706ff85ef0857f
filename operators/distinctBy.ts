import { requireFunction } from '../src/kernel/checks.js';
import { identify, type KeyTrie } from '../src/kernel/equality.js';
import type { Input } from '../src/kernel/inference.js';
import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Keeps the first element with each key, and passes it on at once.
 *
 * @remarks
 * Keys compare by the equality rule, so an array is a composite key. Linear time; it holds the
 * keys.
 *
 * @example
 * ```ts
 * pipe(['ABQ', 'ALB', 'CHI'], distinctBy(code => code[0]), toArray()); // => ['ABQ', 'CHI']
 * ```
 *
 * @buffers @public
 */
export function distinctBy<A, E extends A = A>(
  key: (value: A) => unknown,
): Operator<Input<A, E>, E>;
export function distinctBy<A>(key: (value: A) => unknown): Operator<A, A> {
  return firstPerKey('distinctBy', key);
}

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
