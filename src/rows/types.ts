import type { None, Option } from 'fp-ts/lib/Option.js';
import type { Whole } from '../types/inference.js';
import type { IsOneName } from '../types/propertyNames.js';
import type { Collector, Unless } from '../types/steps.js';

/**
 * A collector that gives `none` only for an empty input. So where a group cannot be empty, as in
 * `aggregateBy`, its column is never `undefined`. That holds unless `V`, the type of the values that it reads,
 * may be `null`, `undefined` or `none`, which it skips.
 *
 * @public
 */
export interface NonEmptyCollector<A, R, V = never> {
  (source: Iterable<A>): Option<R>;
  /** A mark for the compiler. It is not there at run time. */
  readonly '~nonEmpty'?: IsAlwaysPresent<V>;
}

type IsAlwaysPresent<V> = [V] extends [NonNullable<unknown>]
  ? None extends V
    ? false
    : true
  : false;

/**
 * An operator that pairs each element with a value from the elements around it. It can also be a column
 * of `attach`, whose type is then `V`.
 *
 * @public
 */
export interface WindowStep<A, B, V> {
  (source: Iterable<A>): Iterable<B>;
  /** A mark for the compiler. It is not there at run time. */
  readonly '~column'?: V;
}

/** The columns to take from a `B`: a name, an array of names, or a record of names and functions. */
export type Columns<B> =
  | keyof B
  // Without a tuple here, TypeScript 5.0 infers an array.
  | readonly []
  | readonly (keyof B)[]
  | { readonly [name: string]: keyof B | ((row: B) => unknown) };

/** The row that some `Columns` make of a `B`. A union of names gives a union of rows. */
export type Selected<B, C> = C extends PropertyKey
  ? { [K in C & PropertyKey]: B[C & keyof B] }
  : C extends readonly unknown[]
    ? SelectedByNames<B, C>
    : { [K in keyof C]: C[K] extends (row: never) => infer V ? V : B[C[K] & keyof B] };

type SelectedByNames<B, Names extends readonly unknown[]> = Names extends readonly [
  infer First,
  ...infer Others,
]
  ? Selected<B, First> & SelectedByNames<B, Others>
  : Names extends readonly []
    ? unknown
    : { [K in Names[number] & keyof B]?: B[K] };

/** The columns of a match that there may not be. */
export type OrUndefined<New> = { [K in keyof New]: New[K] | undefined };

/** A record of collectors, to be inferred whole, so that each keeps its marks. */
export type Collectors<A> = { readonly [name: string]: Collector<A, unknown> };

/** What a column stores for a result: the value of an Option, or `undefined` for `none`. */
export type Unwrapped<R> = R extends { readonly _tag: 'Some'; readonly value: infer V }
  ? keyof R extends '_tag' | 'value'
    ? V
    : R
  : R extends { readonly _tag: 'None' }
    ? keyof R extends '_tag'
      ? undefined
      : R
    : R;

type ResultOf<C> = C extends (source: never) => infer R ? R : never;

/** Any collector. `Mark` is inferred as `true` from a `NonEmptyCollector`. */
export type Marked<A, R, Mark> = { (source: Iterable<A>): R; readonly '~nonEmpty'?: Mark };

/** The column for a result `R` of such a collector, over rows of which there is at least one. */
export type ColumnOver<R, Mark> = Unwrapped<true extends Mark ? Exclude<R, None> : R>;

/** The column of a collector or a window step, over rows of which there is at least one. */
export type ColumnOf<C> = C extends unknown
  ? '~column' extends keyof C
    ? C extends WindowStep<never, unknown, infer V>
      ? V
      : never
    : ColumnOver<ResultOf<C>, '~nonEmpty' extends keyof C ? C['~nonEmpty'] : never>
  : never;

export type Results<C> = { [K in keyof C]: ColumnOf<C[K]> };

/** The columns of some collectors, over rows of which there may be none. */
export type ResultsOfAny<C> = { [K in keyof C]: Unwrapped<ResultOf<C[K]>> };

/** One object type with all the columns of `T`, which an editor shows as such. */
export type Flat<T> = Whole<T extends unknown ? { -readonly [K in keyof T]: T[K] } : never>;

/** A copy of a row `A`, with some `New` columns. */
export type Extended<A, New> = Whole<A extends unknown ? Flat<Beside<Copied<A>, New>> : never>;

/** A copy of a row `A`, in which some `New` columns take the place of any with their names. */
export type Derived<A, New> = Whole<
  A extends unknown
    ? Flat<Beside<OrReplaced<Copied<A, KeysOfAny<New>>, AtAnyName<New>>, New>>
    : never
>;

/** What a column of `T` holds whose name is chosen at run time. It is `never` if `T` has none. */
type AtAnyName<T> = string extends keyof T
  ? T[string & keyof T]
  : number extends keyof T
    ? T[number & keyof T]
    : never;

/** Such a column may take the place of any other. */
type OrReplaced<Old, V> = [V] extends [never] ? Old : { [K in keyof Old]: Old[K] | V };

/** The columns of two types. If both have names that are chosen at run time, any such name may be of either. */
export type Beside<X, Y> = string extends keyof Y
  ? string extends keyof X
    ? Declared<X> & Declared<Y> & { [name: string]: AtAnyName<X> | AtAnyName<Y> }
    : X & Y
  : X & Y;

type Declared<T> = {
  [K in keyof T as Record<never, never> extends Record<K, 0> ? never : K]: T[K];
};

/** Whether some `Columns` may be none at all. */
export type MayBeNone<C> = C extends PropertyKey
  ? false
  : C extends readonly unknown[]
    ? [] extends C
      ? true
      : false
    : [KeysOfAny<C>] extends [never]
      ? true
      : false;

/** The columns of a row `A` that `unpivot` leaves. A list that is not known name by name may take any of its type. */
export type Unpivoted<A, Names extends readonly unknown[], New> = Whole<
  A extends unknown ? Flat<Beside<Remaining<A, SurelyNamed<Names>, Names[number]>, New>> : never
>;

type SurelyNamed<Names> = Names extends readonly [infer First, ...infer Others]
  ? (IsOneName<First> extends true ? First : never) | SurelyNamed<Others>
  : never;

type Remaining<A, Gone, Named> = [Named] extends [Gone]
  ? Copied<A, Gone>
  : string extends Named
    ? Partial<Copied<A, Gone>>
    : Copied<A, Named> & Partial<Pick<A, Exclude<Named, Gone> & keyof A>>;

/** A row of a full join by the names `K`. One of the others alone has its `OtherKey`, and `undefined` in the rest of `A`. */
export type FullyJoined<A, K, OtherKey, New> = Whole<
  A extends unknown
    ? Flat<
        KeysOfEither<A, K extends readonly unknown[] ? K : [K], OtherKey> &
          OrUndefined<Copied<A, K extends readonly (infer Name)[] ? Name : K>> &
          New
      >
    : never
>;

type KeysOfEither<A, Names extends readonly unknown[], OtherKey> = Names extends readonly [
  infer Only,
]
  ? NamedColumn<Only, A[Only & keyof A] | OtherKey>
  : {
      [I in keyof Names & `${number}` as Names[I] & keyof A]:
        A[Names[I] & keyof A] | ComponentOf<OtherKey, I>;
    };

type ComponentOf<Key, I> = Key extends readonly unknown[]
  ? I extends keyof Key
    ? Key[I]
    : Key[number]
  : undefined;

/** The row that `select` makes of an `A`. */
export type Projected<A, C> = Whole<A extends unknown ? Flat<Selected<A, C>> : never>;

/** The columns that a copy keeps. A method of a class or an interface may be inherited, and is then left behind. */
type Copied<A, Gone = never> = {
  [
    K in keyof A as K extends symbol | Gone
      ? never
      : A extends Record<string, unknown>
        ? K
        : [A, K] extends [readonly unknown[], 'length']
          ? never
          : true extends IsMethod<A[K]>
            ? never
            : K
  ]: A[K];
};

type IsMethod<V> = 0 extends 1 & V
  ? false
  : [V] extends [(...args: never) => unknown]
    ? true
    : false;

/** The declared names of any member of a union. An index signature swallows them in `keyof`, but not here. */
export type KeysOfAny<T> = T extends unknown
  ? keyof { [K in keyof T as Record<never, never> extends Record<K, 0> ? never : K]: 0 }
  : never;

/** Refuses columns whose names a row `A` has already. Of a generic row, it knows those of the constraint. */
export type NoClash<A, New> = NoInfer<Unless<Clashes<A, KeysOfAny<New>>>>;

/** The same for one `Name`, which may be among those that are `Gone`. */
export type NoClashBut<A, Name, Gone> = NoInfer<Unless<Clashes<A, Exclude<Name, Gone>>>>;

/** A row with one column. A union of names gives a union of rows. */
export type NamedColumn<Name, V> = Name extends PropertyKey ? { [K in Name]: V } : never;

type Clashes<A, Names> = A extends unknown
  ? 0 | `the row already has a column named ${KeysOfAny<A> & Names & (string | number)}`
  : never;

/** The same for some `Columns` of a `B`. After a misspelt name, `C` is all of them, and says nothing. */
export type NewColumns<A, B, C> = NoInfer<
  readonly (keyof B)[] | { readonly [name: string]: keyof B } extends C
    ? unknown
    : NoClash<A, Selected<B, C>>
>;

/**
 * What all of a record of collectors take. Outside a `pipe`, nothing else says what the rows are.
 * TypeScript's first pass leaves the collectors out, and must accept any name.
 */
export type TakenBy<C> = unknown extends C
  ? never
  : C[keyof C] extends (source: Iterable<infer A>) => unknown
    ? A
    : unknown;

/** Refuses the operators in a record, but for those with the mark `Allowed`. */
export type NoOperators<C, Allowed = never> = NoInfer<
  Unless<
    {
      [K in keyof C]: [Allowed & keyof C[K]] extends [never]
        ? IsLazy<ResultOf<C[K]>> extends true
          ? `the column ${K & string} is an operator, not a collector`
          : never
        : never;
    }[keyof C]
  >
>;

type IsLazy<R> = [R] extends [Iterable<unknown>]
  ? [keyof R] extends [typeof Symbol.iterator]
    ? true
    : false
  : false;
