import type { Option } from 'fp-ts/lib/Option.js';
import { hasValue } from '../support/option.js';

/**
 * The value of a `some`, or no element.
 *
 * @param option - An Option, from millrace or from fp-ts.
 *
 * @example
 * ```ts
 * [...fromOption(some(1)), ...fromOption(none)]; // => [1]
 * ```
 *
 * @public
 */
export function fromOption<A>(option: Option<A>): Iterable<A> {
  return hasValue('fromOption', option) ? [option.value] : [];
}
