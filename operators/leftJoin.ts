import type { Option } from 'fp-ts/lib/Option.js';
import { joinOperator } from '../src/builders/stages/join.js';
import { END } from '../src/kernel/end.js';
import { selectorsByName } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type {
  CanMatch,
  IfDisjoint,
  JoinKey,
  KeyOf,
  KeysOfDifferentTypes,
  Pending,
} from '../src/rows/joinKeys.js';
import type { Columns, Extended, NewColumns, OrUndefined, Selected } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { findOrEnd, hashJoin, type JoinOptions } from './internal/hashJoin.js';

/**
 * As `innerJoin`, but an element with no match is kept. With `columns`, it gets `undefined` for each.
 * Without, it gives `[element, Option]` pairs.
 *
 * @remarks
 * Costs and compares as `innerJoin` does. A column's function is not called where there is no match.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 * @param columns - The columns to take from the match: a name, an array of names, or a record of
 * new names. Without them, the result is pairs.
 * @param options - With `unique: true`, two others with one key are a `TypeError`, since they would repeat a row.
 *
 * @example
 * ```ts
 * const shops = [{ id: 1, region: 'north' }];
 * pipe([{ shopId: 1 }, { shopId: 2 }], leftJoin(shops, 'shopId', 'id', 'region'), toArray());
 * // => [{ shopId: 1, region: 'north' }, { shopId: 2, region: undefined }]
 * pipe(['ant', 'cat'], leftJoin(['A'], s => s[0], s => s.toLowerCase()), toArray());
 * // => [['ant', some('A')], ['cat', none]]
 * ```
 *
 * @buffers @public
 */
export function leftJoin<
  A extends object,
  B,
  const K extends JoinKey<A>,
  const L extends JoinKey<B>,
  const C extends Columns<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
  options?: JoinOptions,
): Operator<A, Extended<A, OrUndefined<Selected<B, C>>>>;
export function leftJoin<
  A,
  B,
  K extends AnyKey = Pending,
  L extends AnyKey = Pending,
  E extends A = A,
>(
  others: Iterable<B> & object,
  key: (value: A) => K,
  otherKey: (other: NoInfer<B>) => L,
  ...none: IfDisjoint<K, L>
): KeysOfDifferentTypes<Input<A, E>, K, L>;
export function leftJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
  columns?: undefined,
  options?: JoinOptions,
): Operator<Input<A, E>, [E, Option<B>]>;
export function leftJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B> & object,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, M>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, M>>;
export function leftJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
  columns?: undefined,
  options?: JoinOptions,
): Operator<Input<A, E>, [E, Option<B>]>;
// A mistake is reported against the last overload, so the one for rows stands here again.
export function leftJoin<
  A extends object,
  B,
  const K extends JoinKey<A>,
  const L extends JoinKey<B>,
  const C extends Columns<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
  options?: JoinOptions,
): Operator<A, Extended<A, OrUndefined<Selected<B, C>>>>;
export function leftJoin(
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  columns?: unknown,
  options?: JoinOptions,
): unknown {
  requireAtMost('leftJoin', 5, arguments);
  return joinOperator('leftJoin', {
    ...hashJoin('leftJoin', others, key, otherKey, options),
    find: findOrEnd,
    combine:
      columns === undefined ? withOption : joined('leftJoin', selectorsByName('leftJoin', columns)),
  });
}

const withOption = (value: unknown, match: unknown): [unknown, Option<unknown>] => [
  value,
  match === END ? none : some(match),
];
