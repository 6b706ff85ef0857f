// The types by which a property name stands for a function of the element.
import type { None, Option, Some } from 'fp-ts/lib/Option.js';
import type { Shared } from './inference.js';
import type { Unary } from './steps.js';

/**
 * The names of the properties of `A` that are always a `V`. It is written as the keys of a type because
 * those follow the constraint of a generic `A`, such as `T extends { n: number }`.
 */
export type NameOf<A, V> = keyof (A extends unknown
  ? Record<Fitting<A, V> | FittingBesideIndex<A, V>, 0>
  : never);

/** The places of a tuple are also numbers. */
type Fitting<A, V, K extends keyof A = keyof A> = K extends unknown
  ? A[K] extends V
    ? K extends `${infer Place extends number}`
      ? K | Place
      : K
    : never
  : never;

/** An index signature swallows the declared names in `keyof`, but not in a mapped type. */
type FittingBesideIndex<A, V> = string extends keyof A
  ? keyof { [K in keyof A as A[K] extends V ? K : never]: 0 }
  : never;

/** As `NameOf`, but without the optional properties. */
export type RequiredNameOf<A, V> = keyof (A extends unknown
  ? Record<Exclude<Fitting<A, V> | FittingBesideIndex<A, V>, OptionalNames<A>>, 0>
  : never);

type OptionalNames<A> = keyof {
  [
    K in keyof A as Record<never, never> extends Record<K, 0>
      ? never
      : Record<never, never> extends Pick<A, K>
        ? K
        : never
  ]: 0;
};

/** Whether `K` is a single name, rather than a union of names or any string. */
export type IsOneName<K, All = K> = K extends PropertyKey
  ? [All] extends [K]
    ? Record<never, never> extends Record<K, 0>
      ? false
      : true
    : false
  : never;

/** For a key: a name, or an array of them. */
export type Names<A> = keyof A | readonly (keyof A)[];

/** The key that a name or an array of names gives. */
export type Picked<A, N> = N extends readonly unknown[]
  ? { -readonly [I in keyof N]: A[N[I] & keyof A] }
  : A[N & keyof A];

/**
 * A function or a name that gives a `V`. It has no say in `A` unless it is a function. `E` is the type of the
 * elements, which a generic function such as `identity` would not be given in a union.
 */
export type Selector<A, V, E = A> = ((value: Shared<A, E>) => V) | NoInfer<NameOf<E, V>>;

export type Missing = null | undefined;

/** What a step that skips missing values takes for a `V`. */
export type Optional<V> = V | Missing | Option<V | Missing>;

/** What such a step makes of a `V` that is not missing. */
export type Present<V> = NonNullable<
  V extends Some<infer Value> ? Value : V extends None ? never : V
>;

/** As `Selector`, for a step that skips missing values. `Hint` shows in the compiler's message. */
export type ColumnSelector<A, V, E = A, Hint extends string = NoOptional> =
  Unary<Shared<A, E>, Optional<V>, Hint> | NoInfer<RequiredNameOf<E, Optional<V>>>;

export type NoOptional = 'for an optional property, pass a function';

/** A function, a name or an array of names that gives a key. An editor does not see into `NoInfer` of an array. */
export type KeySelector<A> =
  ((value: A) => unknown) | NoInfer<keyof A> | readonly NoInfer<keyof A>[];

/**
 * An editor completes a name from the first overload alone. This shows it the names of `A` there, while nothing is
 * `Given` yet. It takes no real name, which is left to a later overload.
 */
export type Suggested<A, Given> = [Given] extends [never]
  ? Given
  : [Given] extends ['']
    ? NoInfer<keyof A>
    : never;
