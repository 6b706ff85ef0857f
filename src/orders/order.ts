import type { None, Option, Some } from 'fp-ts/lib/Option.js';
import type { NameOf } from '../types/propertyNames.js';

/**
 * What an order compares: a number or bigint, a string (by code unit), a boolean, a Date, an array
 * of keys (left to right), or an Option of a key. `null`, `undefined`, `none`, `NaN` and invalid Dates are missing keys,
 * which rank last in both directions.
 *
 * @public
 */
export type SortKey =
  | number
  | bigint
  | string
  | boolean
  | Date
  | null
  | undefined
  | readonly SortKey[]
  | Some<SortKey>
  | None;

/** A `SortKey` that the extremes never skip. */
export type PresentKey = Exclude<NonNullable<SortKey>, Option<SortKey>>;

/**
 * How to rank elements: a property name, a selector that gives a `SortKey`, or anything with `compare`, such
 * as an fp-ts `Ord`, an `Intl.Collator` or the class `Temporal.PlainDate`.
 *
 * @public
 */
export type Order<A> = UnnamedOrder<A> | NameOf<A, SortKey>;

export type UnnamedOrder<A> =
  ((value: A) => SortKey) | { readonly compare: (first: A, second: A) => number };

/** An `Order` in which a name is one of `E`, and has no say in the types. */
export type OrderOrName<A, E = A> = UnnamedOrder<A> | NoInfer<NameOf<E, SortKey>>;

/**
 * It takes no argument. TypeScript types a nested call, such as that of `desc`, under the first overload alone, and this
 * shows that call the elements there.
 */
export type ShownToOrder<A> = { readonly compare: (first: A, second: A) => never };

/** A name or a function that gives a `SortKey`. */
export type SortKeySelector<A> = NameOf<A, SortKey> | ((value: A) => SortKey);
