// A predicate that is given a name is built before anything says what its elements are. It keeps what it tests
// as a pattern, and narrows by that wherever it is used.
import type { Without } from '../types/inference.js';
import type { TruthyMark } from './isTruthy.js';
import type { Having } from './selection.js';

/** The property `K` is a `V`. */
export type Is<K, V> = { readonly key: K; readonly is: V };

export type All<Parts> = { readonly all: Parts };

export type Any<Parts> = { readonly any: Parts };

export type Not<Part> = { readonly not: Part };

/**
 * A guard that narrows any type of element by its pattern `P`. It is what `where` gives outside a pipeline, and
 * what `and`, `or` and `not` make of those.
 *
 * @public
 */
export interface NamedGuard<P> {
  <A extends Needed<P>>(value: A & Fitting<A, P>): value is Matching<A, P> & Fitting<A, P>;
  /** A mark for the compiler. It is not there at run time. */
  readonly '~pattern': P;
}

export interface Patterned<P> {
  readonly '~pattern': P;
}

/** The properties that an element must have. */
type Needed<P> = Record<KeysIn<P> & PropertyKey, unknown>;

/**
 * No further arguments, unless all that is known of an `A` may be what a named guard needs. That case is left to a later
 * overload, since a nested call is typed under the first.
 */
export type UnlessUnbound<A> = [keyof A] extends [never]
  ? []
  : Record<keyof A, unknown> extends A
    ? [never]
    : [];

type KeysIn<P> =
  LeavesOf<P> extends infer Leaf ? (Leaf extends Is<infer K, unknown> ? K : never) : never;

type LeavesOf<P> =
  P extends Not<infer Part>
    ? LeavesOf<Part>
    : P extends All<readonly (infer Part)[]> | Any<readonly (infer Part)[]>
      ? LeavesOf<Part>
      : P;

/**
 * What a `NamedGuard` with the pattern `P` leaves of an `A`. A declaration file needs its name.
 *
 * @public
 */
export type Matching<A, P> = [Narrowed<A, P>] extends [infer Part extends A] ? Part : never;

/**
 * Refuses an `A` if the pattern `P` of a `NamedGuard` tests a property for a value that it cannot have.
 *
 * @public
 */
export type Fitting<A, P> = [Misfits<A, LeavesOf<P>>] extends [never] ? unknown : never;

type Misfits<A, Leaf> =
  Leaf extends Is<infer K, infer V> ? ([A[K & keyof A] & V] extends [never] ? K : never) : never;

/** A member that passes as a whole stays as it is. Any other must differ, or a failed test would rule it out. */
type Narrowed<A, P> = A extends unknown
  ? [Passing<A, P, false>] extends [never]
    ? A
    : Apart<Passing<A, P, true>, A>
  : never;

type Apart<Part, A> = Part extends unknown
  ? [A] extends [Part]
    ? Part & TruthyMark
    : Part
  : never;

/** The part of `A` for which the pattern has the given answer. */
type Passing<A, P, Answer extends boolean> =
  P extends Is<infer K, infer V>
    ? A extends unknown
      ? Having<A, K & keyof A, Answer extends true ? V : Without<A[K & keyof A], V>>
      : never
    : P extends Not<infer Part>
      ? Passing<A, Part, Answer extends true ? false : true>
      : [P, Answer] extends [All<infer Parts>, true] | [Any<infer Parts>, false]
        ? PassingEach<A, Parts, Answer>
        : P extends All<readonly (infer Part)[]> | Any<readonly (infer Part)[]>
          ? Passing<A, Part, Answer>
          : never;

type PassingEach<A, Parts, Answer extends boolean> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? PassingEach<Passing<A, First, Answer>, Rest, Answer>
  : A;

export type PatternsOf<Tests> = {
  [I in keyof Tests]: Tests[I] extends Patterned<infer P> ? P : never;
};
