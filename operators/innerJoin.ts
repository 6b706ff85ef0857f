import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { KeySelector, Names, Picked } from '../src/kernel/names.js';
import type { Operator } from '../src/kernel/types.js';
import { hashJoin } from './internal/hashJoin.js';
import type { IfDisjoint, KeysOfDifferentTypes, Pending } from './internal/joinKeys.js';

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
export function innerJoin<
  A,
  B,
  K extends AnyKey = Pending,
  L extends AnyKey = Pending,
  E extends A = A,
>(
  others: Iterable<B>,
  key: (value: A) => K,
  otherKey: (other: NoInfer<B>) => L,
  ...none: IfDisjoint<K, L>
): KeysOfDifferentTypes<Input<A, E>, K, L>;
export function innerJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [E, B]>;
export function innerJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B>,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<Picked<A, N>, Picked<B, M>>
): KeysOfDifferentTypes<A, Picked<A, N>, Picked<B, M>>;
export function innerJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [E, B]>;
export function innerJoin<A, B>(
  others: Iterable<B>,
  key: unknown,
  otherKey: unknown,
): Operator<A, [A, B]> | KeysOfDifferentTypes<A, never, never> {
  return hashJoin('innerJoin', others, key, otherKey, {
    // One match is the usual case, and then no closure is made.
    ofElement: (value, matches): [A, B][] =>
      matches.length === 1 ? [[value, matches[0]]] : pairEach(value, matches),
  });
}

const pairEach = <A, B>(value: A, matches: readonly B[]): [A, B][] =>
  matches.map(match => [value, match]);
