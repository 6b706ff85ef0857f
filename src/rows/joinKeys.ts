import type { AnyKey, Primitive } from '../types/inference.js';
import type { Missing, Names, Picked } from '../types/propertyNames.js';
import type { Unless } from '../types/steps.js';

/** Whether a `K` can be equal to an `L` under the equality rule: `false` if no two members can. */
type CanEqual<K, L> = K extends L
  ? true
  : L extends K
    ? true
    : [K, L] extends [readonly unknown[], readonly unknown[]]
      ? CanEqualArrays<K, L>
      : [K, L] extends [Primitive | symbol, Primitive | symbol]
        ? [K & L] extends [never]
          ? false
          : true
        : [Extract<K | L, Primitive | symbol>] extends [never]
          ? true
          : false;

type CanEqualArrays<K, L> = [K, L] extends [
  readonly [infer A, ...infer As],
  readonly [infer B, ...infer Bs],
]
  ? true extends AreComparable<A, B>
    ? CanEqualArrays<As, Bs>
    : false
  : [K, L] extends
        | [readonly [], readonly [unknown, ...unknown[]]]
        | [readonly [unknown, ...unknown[]], readonly []]
    ? false
    : true;

/**
 * No further arguments if no `K` can be equal to an `L`, and else one that nobody can give. In generic
 * code it is unresolved, which no call fits either.
 */
export type IfDisjoint<K, L> =
  IsPending<K | L> extends true ? [] : true extends AreComparable<K, L> ? [never] : [];

/** A missing key says nothing of the type of the rest. */
type AreComparable<K, L> = ComparableOrAbsent<Exclude<K, Missing>, Exclude<L, Missing>>;

type ComparableOrAbsent<K, L> = CanEqual<K, L> | IsNever<K> | IsNever<L>;

type IsNever<K> = [K] extends [never] ? true : false;

type IsPending<K> = 0 extends 1 & K ? false : [Extract<K, Pending>] extends [never] ? false : true;

/** The type of a lambda's key in TypeScript's first pass, which leaves lambdas out, and must succeed. */
export interface Pending {
  readonly isPending: true;
}

/** What a join is, in place of an operator, if it could give no match. */
export type KeysOfDifferentTypes<A, K, L> = (source: Iterable<A>, key: K, otherKey: L) => never;

/** A key of a join that gives rows, to be inferred as it is written. */
export type JoinKey<A> = Names<A> | ((value: A) => AnyKey);

/** The key that a `JoinKey` gives. A list of one name is that name. */
export type KeyOf<A, K> = K extends (value: never) => infer V
  ? V
  : Picked<A, K extends readonly [infer Only] ? Only : K>;

/** Refuses the key `L` of a `B`, if it can never be equal to the key `K` of an `A`. */
export type CanMatch<A, K, B, L> = NoInfer<Unless<Mismatch<KeyOf<A, K>, KeyOf<B, L>>>>;

/** In generic code the inferred types are `unknown`, which leaves the check to the run. */
type Mismatch<K, L> = [K, L] extends [infer Key, infer OtherKey]
  ? true extends AreComparable<Key, OtherKey>
    ? 0
    : 'the keys are of different types, and can never be equal'
  : never;

/** Checks the keys of a join's options, whose names are `Given`. Without `otherBy`, `by` serves both sides. */
export type SharedKey<A, By, B, OtherBy, Given> = NoInfer<
  'by' extends Given ? CanMatch<A, By, B, 'otherBy' extends Given ? OtherBy : By> : unknown
>;
