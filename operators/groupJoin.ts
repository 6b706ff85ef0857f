import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { KeySelector, Names, Picked } from '../src/kernel/names.js';
import type { Operator } from '../src/kernel/types.js';
import { hashJoin } from './internal/hashJoin.js';
import type { IfDisjoint, KeysOfDifferentTypes, Pending } from './internal/joinKeys.js';

/**
 * Pairs each element with the array of those of `others` that have the same key, which may be empty.
 *
 * @remarks
 * Costs and compares as `innerJoin` does.
 *
 * @example
 * ```ts
 * pipe(['a', 'c'], groupJoin(['ant', 'asp'], c => c, s => s[0]), toArray());
 * // => [['a', ['ant', 'asp']], ['c', []]]
 * ```
 *
 * @buffers @public
 */
export function groupJoin<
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
export function groupJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [E, B[]]>;
export function groupJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B>,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<Picked<A, N>, Picked<B, M>>
): KeysOfDifferentTypes<A, Picked<A, N>, Picked<B, M>>;
export function groupJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [E, B[]]>;
export function groupJoin<A, B>(
  others: Iterable<B>,
  key: unknown,
  otherKey: unknown,
): Operator<A, [A, B[]]> | KeysOfDifferentTypes<A, never, never> {
  return hashJoin('groupJoin', others, key, otherKey, {
    ofElement: (value, matches): [A, B[]][] => [[value, [...matches]]],
  });
}
