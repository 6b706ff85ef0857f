import type {
  CanMatch,
  IfDisjoint,
  JoinKey,
  KeyOf,
  KeysOfDifferentTypes,
} from '../src/rows/joinKeys.js';
import type { KeySelector, Names, Suggested } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { byMembership } from './internal/byMembership.js';

/**
 * Keeps the elements whose key is absent from `others`. Duplicates stay. With `otherKey`, each side has a
 * key of its own, as in SQL's NOT EXISTS.
 *
 * @remarks
 * Keys compare by the equality rule. Linear time: each run reads `others` once, at its first
 * element, and holds their keys.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 *
 * @see `diffBy` lists what was added, removed and changed. `intersectionBy` keeps the matches instead.
 *
 * @example
 * ```ts
 * pipe([{ id: 1 }, { id: 2 }], differenceBy([{ id: 2 }], 'id'), toArray()); // => [{ id: 1 }]
 * pipe([{ id: 1 }, { id: 2 }], differenceBy([{ userId: 2 }], 'id', 'userId'), toArray()); // => [{ id: 1 }]
 * ```
 *
 * @buffers @public
 */
export function differenceBy<
  A,
  B = A,
  Given extends PropertyKey = '',
  GivenOther extends PropertyKey = '',
>(
  others: Iterable<B> & object,
  key: ((value: NoInfer<A> | B) => unknown) | Suggested<A, Given>,
  otherKey?: Suggested<B, GivenOther>,
): Operator<A, A>;
export function differenceBy<A>(
  others: Iterable<A> & object,
  key: (value: A) => unknown,
): Operator<A, A>;
export function differenceBy<A, B, const N extends Names<A | B>>(
  others: Iterable<B> & object,
  key: N,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, N>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, N>>;
export function differenceBy<A, B>(
  others: Iterable<B> & object,
  key: KeySelector<NoInfer<A | B>>,
  otherKey?: undefined,
): Operator<A, A>;
export function differenceBy<A, B, const K extends JoinKey<A>, const L extends JoinKey<B>>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
): Operator<A, A>;
export function differenceBy(others: Iterable<unknown>, key: unknown, otherKey?: unknown): unknown {
  return byMembership('differenceBy', others, key, otherKey, false);
}
