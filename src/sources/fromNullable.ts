import { isNonNullish } from '../predicates/isNonNullish.js';

/**
 * The value itself, or no element if it is `null` or `undefined`.
 *
 * @param value - A value, or `null` or `undefined` for no element.
 *
 * @example
 * ```ts
 * [...fromNullable(0), ...fromNullable(null)]; // => [0]
 * ```
 *
 * @public
 */
export function fromNullable<A>(value: A): Iterable<NonNullable<A>> {
  return isNonNullish(value) ? [value] : [];
}
