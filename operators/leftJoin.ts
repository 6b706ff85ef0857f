import type { Option } from 'fp-ts/lib/Option.js';
import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { KeySelector, Names, Picked } from '../src/kernel/names.js';
import type { Operator } from '../src/kernel/types.js';
import { none, some } from '../src/support/option.js';
import { hashJoin } from './internal/hashJoin.js';
import type { IfDisjoint, KeysOfDifferentTypes, Pending } from './internal/joinKeys.js';

/**
 * Pairs each element with `some` of each of `others` that has the same key, or once with `none`.
 *
 * @remarks
 * Costs and compares as `innerJoin` does.
 *
 * @example
 * ```ts
 * pipe(['ant', 'cat'], leftJoin(['A'], s => s[0], s => s.toLowerCase()), toArray());
 * // => [['ant', some('A')], ['cat', none]]
 * ```
 *
 * @buffers @public
 */
export function leftJoin<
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
export function leftJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [E, Option<B>]>;
export function leftJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B>,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<Picked<A, N>, Picked<B, M>>
): KeysOfDifferentTypes<A, Picked<A, N>, Picked<B, M>>;
export function leftJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [E, Option<B>]>;
export function leftJoin<A, B>(
  others: Iterable<B>,
  key: unknown,
  otherKey: unknown,
): Operator<A, [A, Option<B>]> | KeysOfDifferentTypes<A, never, never> {
  return hashJoin('leftJoin', others, key, otherKey, {
    ofElement: (value, matches): [A, Option<B>][] =>
      matches.length ? matches.map(match => [value, some(match)]) : [[value, none]],
  });
}
