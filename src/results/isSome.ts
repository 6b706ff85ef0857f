import type { Option, Some } from 'fp-ts/lib/Option.js';
import { hasValue } from '../support/option.js';

/**
 * A guard for an `Option` that has a value. Pass it uncalled.
 *
 * @param option - An Option, from millrace or from fp-ts.
 *
 * @example
 * ```ts
 * const longest = pipe(['ant', 'zebra'], maxBy(word => word.length));
 * isSome(longest) && longest.value; // => 'zebra'
 * ```
 *
 * @public
 */
export function isSome<A>(option: Option<A>): option is Some<A> {
  return hasValue('isSome', option);
}
