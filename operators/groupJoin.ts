import { byKey } from '../src/builders/folds/byKey.js';
import { sideBySide } from '../src/builders/folds/sideBySide.js';
import { andThen } from '../src/builders/functions/chain.js';
import { joinKeysOf, onProperty } from '../src/builders/functions/selectors.js';
import type { Fold } from '../src/kernel/fold.js';
import { viewOf } from '../src/kernel/iterable.js';
import { push } from '../src/kernel/push.js';
import { emptyTable, hasKey, replaceValues, store } from '../src/keys/table.js';
import { foldsByColumn } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type {
  CanMatch,
  IfDisjoint,
  JoinKey,
  KeyOf,
  KeysOfDifferentTypes,
  Pending,
} from '../src/rows/joinKeys.js';
import { isIncomplete } from '../src/rows/kindCheck.js';
import type {
  Collectors,
  Extended,
  NoClash,
  NoOperators,
  ResultsOfAny,
} from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { unwrapped } from '../src/support/option.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { hashJoin, lookUpOperator, matchesIn } from './internal/hashJoin.js';
import { indexOf } from './internal/joinIndex.js';
import {
  find,
  otherSide,
  requireSharedKind,
  viewOfOthers,
  type Index,
  type OtherSide,
} from './internal/otherSide.js';

/**
 * Joins each element with all of `others` that have the same key, which may be none. With `collectors`,
 * it gives rows with a column for each result over the matches. Without, it gives `[element, matches]`.
 *
 * @remarks
 * Costs and compares as `innerJoin` does. With collectors, it holds only each key's results, and
 * not the matches. Rows with the same key share those results. An `Option` is stored as its value,
 * or as `undefined`.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 * @param collectors - A collector of the matches for each new column. Without them, the result is
 * pairs.
 *
 * @example
 * ```ts
 * const sales = [{ shopId: 1, total: 4 }, { shopId: 1, total: 2 }];
 * pipe([{ id: 1 }, { id: 2 }], groupJoin(sales, 'id', 'shopId', { sum: summing('total') }), toArray());
 * // => [{ id: 1, sum: 6 }, { id: 2, sum: 0 }]
 * pipe(['a', 'c'], groupJoin(['ant', 'asp'], c => c, s => s[0]), toArray());
 * // => [['a', ['ant', 'asp']], ['c', []]]
 * ```
 *
 * @buffers @public
 */
export function groupJoin<
  A extends object,
  B,
  const K extends JoinKey<A>,
  const L extends JoinKey<B>,
  C extends Collectors<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  collectors: C & NoClash<A, C> & NoOperators<C>,
): Operator<A, Extended<A, ResultsOfAny<C>>>;
export function groupJoin<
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
export function groupJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
  collectors?: undefined,
): Operator<Input<A, E>, [E, B[]]>;
export function groupJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B> & object,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, M>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, M>>;
export function groupJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
  collectors?: undefined,
): Operator<Input<A, E>, [E, B[]]>;
// A mistake is reported against the last overload, so the one for rows stands here again.
export function groupJoin<
  A extends object,
  B,
  const K extends JoinKey<A>,
  const L extends JoinKey<B>,
  C extends Collectors<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  collectors: C & NoClash<A, C> & NoOperators<C>,
): Operator<A, Extended<A, ResultsOfAny<C>>>;
export function groupJoin(
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  collectors?: unknown,
): unknown {
  requireAtMost('groupJoin', 4, arguments);
  if (collectors !== undefined) return withResults(others, key, otherKey, collectors);
  return lookUpOperator('groupJoin', {
    ...hashJoin('groupJoin', others, key, otherKey),
    find,
    combine: (value, found) => [value, matchesIn(found)],
  });
}

/** It collects the others as it reads them, and so holds results rather than matches. */
function withResults(
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  collectors: unknown,
): Operator<unknown, unknown> {
  const view = viewOfOthers('groupJoin', others);
  const [keyOf, keyOfOther] = joinKeysOf('groupJoin', key, otherKey);
  const { names, items: folds } = foldsByColumn('groupJoin', collectors);
  const group = sideBySide(folds, results => results.map(unwrapped)) as Fold;
  const resultsByKey = byKey(
    andThen(keyOfOther, id => (isIncomplete(id) ? null : id)),
    group,
    (groups, resultOf) => {
      replaceValues(groups, resultOf);
      // The others that match nothing have been one group, whose results no row may find.
      if (hasKey(groups, null)) store(groups, null, undefined);
      return indexOf(groups);
    },
    () => emptyTable('groupJoin'),
  ) as Fold<unknown, Index>;
  const items = names.map((_, position) => onProperty('groupJoin', position));
  return lookUpOperator<OtherSide>('groupJoin', {
    create: otherSide('groupJoin', push => push(view, resultsByKey)),
    keyOf,
    find: (side, id) => find(side, id) ?? push(viewOf('groupJoin', []), group),
    combine: joined('groupJoin', { names, items }),
    release: requireSharedKind,
  });
}
