import type { Option } from 'fp-ts/lib/Option.js';
import { joinKeyOf } from '../src/build/functions/selectors.js';
import { joinOperator } from '../src/build/stages/join.js';
import { mapOperator } from '../src/build/stages/operator.js';
import { END, type End } from '../src/kernel/end.js';
import { viewOf } from '../src/kernel/iterable.js';
import type {
  CanMatch,
  IfDisjoint,
  JoinKey,
  KeyOf,
  KeysOfDifferentTypes,
  Pending,
} from '../src/rows/joinKeys.js';
import { fail } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { AnyKey, Input } from '../src/types/inference.js';
import type { KeySelector, Names } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { matchesIn } from './internal/hashJoin.js';
import { matchesBy } from './internal/joinIndex.js';
import {
  find,
  type Index,
  indexIn,
  otherSide,
  type OtherSide,
  requireSharedKind,
} from './internal/otherSide.js';

/**
 * SQL's FULL JOIN, as pairs. It gives the matches as `leftJoin` does, and then the `others` that had
 * no match. Each side of a pair is an `Option`.
 *
 * @remarks
 * Costs and compares as `innerJoin` does.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 *
 * @example
 * ```ts
 * pipe([1, 2], fullJoin([2, 3], n => n, n => n), toArray());
 * // => [[some(1), none], [some(2), some(2)], [none, some(3)]]
 * ```
 *
 * @buffers @public
 */
export function fullJoin<A, B, const K extends JoinKey<A>, const L extends JoinKey<B>>(
  others: Iterable<B>,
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
export function fullJoin<A, B, const N extends Names<A>, const M extends Names<B>>(
  others: Iterable<B>,
  key: N,
  otherKey: M,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, M>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, M>>;
export function fullJoin<A, B, E extends A = A>(
  others: Iterable<B>,
  key: ((value: A) => unknown) | NoInfer<Names<E>>,
  otherKey: KeySelector<NoInfer<B>>,
): Operator<Input<A, E>, [Option<E>, Option<B>]>;
export function fullJoin(others: Iterable<unknown>, key: unknown, otherKey: unknown): unknown {
  if (arguments[3] !== undefined) {
    fail('fullJoin', 'no columns, as it gives pairs (use leftJoin for rows)', arguments[3]);
  }
  const boxes = viewOf('fullJoin', mapOperator('fullJoin', other => ({ other }))(others));
  const keyOf = joinKeyOf('fullJoin', key);
  const keyOfOther = joinKeyOf('fullJoin', otherKey);
  const createSide = otherSide('fullJoin', (push): Others => {
    const all: Box[] = [];
    const keyOfBox = (box: unknown): unknown => {
      all.push(box as Box);
      return keyOfOther((box as Box).other);
    };
    return { all, ...push(boxes, matchesBy('fullJoin', keyOfBox)) };
  });
  return joinOperator<unknown, [Option<unknown>, Option<unknown>], Matching>('fullJoin', {
    create: scope => ({ side: createSide(scope), matched: new Set() }),
    keyOf,
    find: ({ side, matched }, id) => {
      const matches = matchesIn(find(side, id));
      for (const match of matches) matched.add(match);
      return matches.length ? matches : END;
    },
    combine: (value, match: Box | End) => [some(value), match === END ? none : some(match.other)],
    flush: ({ side, matched }) =>
      indexIn(side)
        .all.filter(box => !matched.has(box))
        .map(({ other }) => [none, some(other)]),
    release: ({ side }) => requireSharedKind(side),
  });
}

/** One of the others. Equal ones have a box each, so that a Set can tell them apart. */
interface Box {
  readonly other: unknown;
}

interface Others extends Index {
  readonly all: readonly Box[];
}

interface Matching {
  readonly side: OtherSide<Others>;
  readonly matched: Set<unknown>;
}
