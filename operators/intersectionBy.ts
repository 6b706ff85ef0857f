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
 * Keeps the elements whose key is present in `others`. Duplicates stay. With `otherKey`, each side has a
 * key of its own, as in SQL's EXISTS.
 *
 * @remarks
 * Costs and compares as `differenceBy` does.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param key - The key of an element: a property name, an array of names, or a function.
 * @param otherKey - The key of one of the others, given in the same ways.
 *
 * @example
 * ```ts
 * pipe([{ id: 1 }, { id: 2 }], intersectionBy([{ id: 2 }], 'id'), toArray()); // => [{ id: 2 }]
 * pipe([{ id: 1 }, { id: 2 }], intersectionBy([{ userId: 2 }], 'id', 'userId'), toArray()); // => [{ id: 2 }]
 * ```
 *
 * @buffers @public
 */
export function intersectionBy<
  A,
  B = A,
  Given extends PropertyKey = '',
  GivenOther extends PropertyKey = '',
>(
  others: Iterable<B> & object,
  key: ((value: NoInfer<A> | B) => unknown) | Suggested<A, Given>,
  otherKey?: Suggested<B, GivenOther>,
): Operator<A, A>;
export function intersectionBy<A>(
  others: Iterable<A> & object,
  key: (value: A) => unknown,
): Operator<A, A>;
export function intersectionBy<A, B, const N extends Names<A | B>>(
  others: Iterable<B> & object,
  key: N,
  ...none: IfDisjoint<KeyOf<A, N>, KeyOf<B, N>>
): KeysOfDifferentTypes<A, KeyOf<A, N>, KeyOf<B, N>>;
export function intersectionBy<A, B>(
  others: Iterable<B> & object,
  key: KeySelector<NoInfer<A | B>>,
  otherKey?: undefined,
): Operator<A, A>;
export function intersectionBy<A, B, const K extends JoinKey<A>, const L extends JoinKey<B>>(
  others: Iterable<B> & object,
  key: K,
  otherKey: L & CanMatch<A, K, B, L>,
): Operator<A, A>;
export function intersectionBy(
  others: Iterable<unknown>,
  key: unknown,
  otherKey?: unknown,
): unknown {
  return byMembership('intersectionBy', others, key, otherKey, true);
}
