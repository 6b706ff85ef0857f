import type { Option } from 'fp-ts/lib/Option.js';
import type { AnyKey, Input } from '../src/kernel/inference.js';
import type { Operator } from '../src/kernel/types.js';
import { none, some } from '../src/support/option.js';
import { hashJoin } from './internal/hashJoin.js';
import type { IfDisjoint, KeysOfDifferentTypes, Pending } from './internal/joinKeys.js';

/**
 * The rows of `leftJoin`, and then those of `others` that had no match, in their order. Each side of a
 * row is an `Option`.
 *
 * @remarks
 * Costs and compares as `innerJoin` does.
 *
 * @example
 * ```ts
 * pipe([1, 2], fullJoin([2, 3], n => n, n => n), toArray());
 * // => [[some(1), none], [some(2), some(2)], [none, some(3)]]
 * ```
 *
 * @buffers @public
 */
export function fullJoin<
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
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
export function fullJoin<A, B>(
  others: Iterable<B>,
  key: (value: A) => unknown,
  otherKey: (other: B) => unknown,
): Operator<A, [Option<A>, Option<B>]> | KeysOfDifferentTypes<A, unknown, unknown> {
  return hashJoin<A, B, [Option<A>, Option<B>]>(
    'fullJoin',
    others,
    key,
    otherKey,
    (value, matches) =>
      matches.length ? matches.map(match => [some(value), some(match)]) : [[some(value), none]],
    other => [none, some(other)],
  );
}
