/**
 * A guard for everything but `null` and `undefined`. Pass it uncalled.
 *
 * @param value - Any value.
 *
 * @example
 * ```ts
 * pipe([0, null, 2], filter(isNonNullish), map(n => n + 1), toArray()); // => [1, 3]
 * ```
 *
 * @public
 */
export function isNonNullish<A>(value: A): value is NonNullable<A> {
  return value !== null && value !== undefined;
}
