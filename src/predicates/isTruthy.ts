type Falsy = false | 0 | 0n | '' | null | undefined;

/** What remains of `A` once the falsy values are dropped. */
export type Truthy<A> = Exclude<A, Falsy>;

declare const TRUTHY: unique symbol;

/**
 * The mark on a value that `isTruthy` has passed, as in `string & TruthyMark`. Only some strings pass, and
 * the mark keeps `string` in the type where the test fails. It is not there at run time.
 *
 * @public
 */
export interface TruthyMark {
  readonly [TRUTHY]: true;
}

/** Marks the members that have both truthy and falsy values. */
type Marked<A> = A extends string | number | bigint
  ? Record<never, never> extends Record<`${A}`, 0>
    ? A & TruthyMark
    : A
  : [Extract<Falsy, A>] extends [never]
    ? A
    : A & TruthyMark;

/** A step that keeps only what passes has no use for the mark. */
export type Unmarked<A> = A extends infer Bare & TruthyMark ? Bare : A;

/** No further arguments if `B` has the mark, and else one that nobody can give. */
export type IfMarked<B> = 0 extends 1 & B
  ? [never]
  : [Extract<B, TruthyMark>] extends [never]
    ? [never]
    : [];

/**
 * A guard that fails for `false`, `0`, `0n`, `''`, `NaN`, `null` and `undefined`.
 *
 * @remarks
 * `filter(Boolean)` narrows in the same way. A value that fails may still be `0` or `''`, so `number`
 * and `string` stay in its type. To keep `0` and `''`, use `isNonNullish`.
 *
 * @param value - Any value.
 *
 * @example
 * ```ts
 * pipe(['a', '', null, 'b'], filter(isTruthy), map(s => s.toUpperCase()), toArray()); // => ['A', 'B']
 * ```
 *
 * @public
 */
export function isTruthy<A>(value: A): value is Extract<Marked<Truthy<A>>, A> {
  return !!value;
}
