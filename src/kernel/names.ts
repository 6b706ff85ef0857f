// The types by which a property name stands for a function of the element.
import type { Shared } from './inference.js';

/** The names of the properties of `A` that are always a `V`. The places of a tuple are also numbers. */
export type NameOf<A, V, K extends keyof A = keyof A> = K extends unknown
  ? A[K] extends V
    ? K extends `${infer Place extends number}`
      ? K | Place
      : K
    : never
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

/** A function, a name or an array of names that gives a key. */
export type KeySelector<A> = ((value: A) => unknown) | NoInfer<Names<A>>;

/** The members of a union `A` whose property `K` can be a `V`. */
export type Member<A, K extends keyof A, V> = A extends unknown
  ? [A[K] & V] extends [never]
    ? never
    : A
  : never;
