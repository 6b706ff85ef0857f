/**
 * A guard for `null` and `undefined`. Pass it uncalled.
 *
 * @param value - Any value.
 *
 * @example
 * ```ts
 * pipe([0, null, undefined], filter(isNullish), counting()); // => 2
 * ```
 *
 * @public
 */
export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
