type Falsy = false | 0 | 0n | '' | null | undefined;

/** What remains of `A` once the falsy values are dropped. */
export type Truthy<A> = Exclude<A, Falsy>;

declare const TRUTHY: unique symbol;

export interface Mark {
  readonly [TRUTHY]: true;
}

/** Only some strings and numbers pass. The mark says so, and keeps them in the type where the guard fails. */
type Marked<A> = A extends string | number | bigint
  ? Record<never, never> extends Record<`${A}`, 0>
    ? A & Mark
    : A
  : A;

/** A step that keeps only what passes has no use for the mark. */
export type Unmarked<A> = A extends infer Bare & Mark ? Bare : A;

/** No further arguments if `B` has the mark, and else one that nobody can give. */
export type IfMarked<B> = 0 extends 1 & B
  ? [never]
  : [Extract<B, Mark>] extends [never]
    ? [never]
    : [];

/**
 * A guard that fails for `false`, `0`, `0n`, `''`, `NaN`, `null` and `undefined`.
 *
 * @remarks
 * `filter(Boolean)` narrows alike. Where it fails, a value may still be a number or a string, and its type
 * says so. To keep `0` and `''`, use `isNonNullish`.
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
