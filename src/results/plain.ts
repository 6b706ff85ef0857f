/** Infers `A` without the `NoInfer` that `pipe` puts on it, under which a union would not distribute. */
export type Unwrapped<A> = [A] extends [never] ? A : A;

/**
 * What `toPlain` makes of an `A`.
 *
 * @public
 */
export type Plain<A> = unknown extends A
  ? A
  : A extends { toJSON: (...args: never) => unknown }
    ? A
    : A extends ReadonlyMap<infer K, infer V>
      ? RecordOf<Spelling<K>, Field<V>>
      : A extends ReadonlySet<infer E>
        ? Plain<E>[]
        : A extends readonly (infer E)[]
          ? E[] extends A
            ? Plain<E>[]
            : PlainArray<A, E>
          : A extends LeftAlone
            ? A
            : PlainObject<A>;

/** A tuple keeps its places. Any other kind of array, such as fp-ts's `NonEmptyArray`, is copied to a plain one. */
type PlainArray<A extends readonly unknown[], E> = [...A] extends A
  ? PlainFields<A>
  : A extends { 0: unknown }
    ? [Plain<E>, ...Plain<E>[]]
    : Plain<E>[];

type PlainObject<A> = [A, keyof A] extends [{ _tag: 'None' }, '_tag']
  ? null
  : [A, keyof A] extends [{ _tag: 'Some'; value: infer V }, '_tag' | 'value']
    ? Plain<V>
    : { -readonly [K in keyof A]: Field<A[K]> };

type Field<A> = NullIfUndefined<Plain<A>>;

type NullIfUndefined<A> = A extends undefined ? null : A;

type PlainFields<A> = { -readonly [K in keyof A]: Plain<A[K]> };

/** A type does not say whether an object is plain. These are the signs that one is not. */
type LeftAlone =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | void
  | Date
  | RegExp
  | ((...args: never) => unknown)
  | Iterable<unknown>
  | { readonly [Symbol.toStringTag]: string };

type Spelling<K> = K extends string | number
  ? K
  : K extends boolean | null | undefined
    ? `${K}`
    : string;

/** A Map need not have every key of a union. */
type RecordOf<K extends string | number, V> = string extends K
  ? Record<string, V>
  : [K, number] extends [number, K]
    ? Record<number, V>
    : Partial<Record<K, V>>;
