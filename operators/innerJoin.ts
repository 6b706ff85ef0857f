import { joinOperator } from '../src/builders/stages/join.js';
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
import type { Columns, Extended, NewColumns, Selected } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { pairOf } from '../src/support/pairs.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { hashJoin, type JoinOptions } from './internal/hashJoin.js';
import { find } from './internal/otherSide.js';

/**
 * Joins each element with each of `others` that has the same key. With `columns`, it gives rows that
 * have those columns of the match added. Without, it gives `[element, match]` pairs.
 *
 * @remarks
 * Keys compare by the equality rule. A key that is `null` or `undefined`, or has such a component, matches
 * nothing. If the two sides share no kind of key, as with `'1'` and `1`, the run ends in a `TypeError`.
 *
 * It is a hash join, in linear time. Each run reads `others` once, at its first element, and holds them.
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
 * pipe([{ shopId: 1 }, { shopId: 2 }], innerJoin(shops, 'shopId', 'id', 'region'), toArray());
 * // => [{ shopId: 1, region: 'north' }]
 * pipe(['ant', 'bee', 'cat'], innerJoin(['A', 'B'], s => s[0], s => s.toLowerCase()), toArray());
 * // => [['ant', 'A'], ['bee', 'B']]
 * ```
 *
 * @buffers @public
 */
export function innerJoin<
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
): Operator<A, Extended<A, Selected<B, C>>>;
export function innerJoin<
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
export function innerJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
  columns?: undefined,
  options?: JoinOptions,
): Operator<Input<A, E>, [E, B]>;
export function innerJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B> & object,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, M>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, M>>;
export function innerJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
  columns?: undefined,
  options?: JoinOptions,
): Operator<Input<A, E>, [E, B]>;
// A mistake is reported against the last overload, so the one for rows stands here again.
export function innerJoin<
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
): Operator<A, Extended<A, Selected<B, C>>>;
export function innerJoin(
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  columns?: unknown,
  options?: JoinOptions,
): unknown {
  requireAtMost('innerJoin', 5, arguments);
  return joinOperator('innerJoin', {
    ...hashJoin('innerJoin', others, key, otherKey, options),
    find,
    combine:
      columns === undefined ? pairOf : joined('innerJoin', selectorsByName('innerJoin', columns)),
  });
}
