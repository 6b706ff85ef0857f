import type { Option } from 'fp-ts/lib/Option.js';
import { andThen, both } from '../src/builders/functions/chain.js';
import { joinKeysOf, onProperty } from '../src/builders/functions/selectors.js';
import { joinOperator } from '../src/builders/stages/join.js';
import { mapOperator } from '../src/builders/stages/operator.js';
import { END, type End } from '../src/kernel/end.js';
import { viewOf } from '../src/kernel/iterable.js';
import { copyOfKey } from '../src/keys/snapshot.js';
import { keyedRows, selectorsByName } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type {
  CanMatch,
  IfDisjoint,
  JoinKey,
  KeyOf,
  KeysOfDifferentTypes,
  Pending,
} from '../src/rows/joinKeys.js';
import type { Columns, FullyJoined, NewColumns, OrUndefined, Selected } from '../src/rows/types.js';
import { fail, requireAtMost, requireList } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { none, some } from '../src/support/option.js';
import { pairOf } from '../src/support/pairs.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { matchesIn } from './internal/hashJoin.js';
import { matchesBy } from './internal/joinIndex.js';
import {
  find,
  indexIn,
  otherSide,
  requireSharedKind,
  type Index,
  type OtherSide,
} from './internal/otherSide.js';

/**
 * SQL's FULL JOIN. It gives the matches as `leftJoin` does, and then the `others` that had no match. With
 * `columns`, it gives rows. Without, it gives pairs of `Option`s.
 *
 * @remarks
 * Costs and compares as `innerJoin` does. The row for an other with no match has that other's key in the key
 * columns, and `undefined` in the rest of those that the elements had. So with `columns`, `key` must be names.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 * @param columns - The columns to take from the match: a name, an array of names, or a record of
 * new names. Without them, the result is pairs.
 *
 * @example
 * ```ts
 * pipe([{ id: 1, plan: 5 }], fullJoin([{ id: 2, spent: 3 }], 'id', 'id', 'spent'), toArray());
 * // => [{ id: 1, plan: 5, spent: undefined }, { id: 2, plan: undefined, spent: 3 }]
 * pipe([1, 2], fullJoin([2, 3], n => n, n => n), toArray());
 * // => [[some(1), none], [some(2), some(2)], [none, some(3)]]
 * ```
 *
 * @buffers @public
 */
export function fullJoin<
  A extends object,
  B,
  const K extends Names<A>,
  const L extends JoinKey<B>,
  const C extends Columns<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
): Operator<A, FullyJoined<A, K, KeyOf<B, L>, OrUndefined<Selected<B, C>>>>;
export function fullJoin<A, B, const K extends JoinKey<A>, const L extends JoinKey<B>>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
): Operator<A, [Option<A>, Option<B>]>;
export function fullJoin<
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
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: (value: A) => unknown,
  otherKey: (other: NoInfer<B>) => unknown,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
export function fullJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B> & object,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, M>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, M>>;
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B> & object,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
// A mistake is reported against the last overload, so the one for rows stands here again.
export function fullJoin<
  A extends object,
  B,
  const K extends Names<A>,
  const L extends JoinKey<B>,
  const C extends Columns<B>,
>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
): Operator<A, FullyJoined<A, K, KeyOf<B, L>, OrUndefined<Selected<B, C>>>>;
export function fullJoin(
  others: Iterable<unknown>,
  key: unknown,
  otherKey: unknown,
  columns?: unknown,
): unknown {
  requireAtMost('fullJoin', 4, arguments);
  const { combine, aloneAfter } = columns === undefined ? AS_PAIRS : asRows(key, columns);
  requireList('fullJoin', others);
  const boxes = viewOf(
    'fullJoin',
    mapOperator('fullJoin', (other): Box => ({ other, key: undefined }))(others),
  );
  const [keyOf, keyOfOther] = joinKeysOf('fullJoin', key, otherKey);
  const createSide = otherSide('fullJoin', (push): Others => {
    const all: Box[] = [];
    const keyOfBox = (box: unknown): unknown => {
      all.push(box as Box);
      const selected = keyOfOther((box as Box).other);
      (box as Box).key = copyOfKey(selected);
      return selected;
    };
    return { all, ...push(boxes, matchesBy('fullJoin', keyOfBox)) };
  });
  return joinOperator<unknown, unknown, Matching>('fullJoin', {
    create: scope => ({ side: createSide(scope), matched: new Set(), names: new ColumnNames() }),
    keyOf: both(pairOf, keyOf, identity),
    find: ({ side, matched, names }, keyAndValue) => {
      const [id, value] = keyAndValue as unknown[];
      if (columns !== undefined) names.addOf(value);
      const matches = matchesIn(find(side, id));
      for (const match of matches) matched.add(match);
      return matches.length ? matches : END;
    },
    combine,
    flush: ({ side, matched, names }) =>
      indexIn(side)
        .all.filter(box => !matched.has(box))
        .map(aloneAfter([...names.all])),
    release: ({ side }) => requireSharedKind(side),
  });
}

/** How the join shows an element with its match, and one of the others that has none. */
interface Form {
  readonly combine: (value: unknown, match: Box | End) => unknown;
  readonly aloneAfter: (namesOfElements: string[]) => (box: Box) => unknown;
}

const AS_PAIRS: Form = {
  combine: (value, match) => [some(value), match === END ? none : some(match.other)],
  aloneAfter:
    () =>
    ({ other }) => [none, some(other)],
};

function asRows(key: unknown, columns: unknown): Form {
  if (typeof key === 'function') {
    fail('fullJoin', 'names as the key of a join that gives rows', key);
  }
  const keyNames = selectorsByName('fullJoin', key).names;
  const { names, items } = selectorsByName('fullJoin', columns);
  const unbox = onProperty('fullJoin', 'other');
  const combine = joined('fullJoin', { names, items: items.map(select => andThen(unbox, select)) });
  return {
    combine,
    aloneAfter: namesOfElements => {
      const rowWith = keyedRows(keyNames, [...namesOfElements, ...keyNames]);
      return box => combine(rowWith(box.key), box);
    },
  };
}

/** One of the others. Equal ones have a box each, so that a Set can tell them apart. */
interface Box {
  readonly other: unknown;
  key: unknown;
}

interface Others extends Index {
  readonly all: readonly Box[];
}

interface Matching {
  readonly side: OtherSide<Others>;
  readonly matched: Set<unknown>;
  readonly names: ColumnNames;
}

/** The names of the columns that some rows have had. Most rows have those of the row before. */
class ColumnNames {
  readonly all = new Set<string>();
  private latest: string[] = [];

  addOf(row: unknown): void {
    const names = Object.keys(row ?? {});
    if (names.every((name, at) => name === this.latest[at])) return;
    for (const name of (this.latest = names)) this.all.add(name);
  }
}
