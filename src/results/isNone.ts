import type { None, Option } from 'fp-ts/lib/Option.js';
import { hasValue } from '../support/option.js';

/**
 * A guard for an `Option` that has no value. Pass it uncalled.
 *
 * @param option - An Option, from millrace or from fp-ts.
 *
 * @example
 * ```ts
 * isNone(pipe([1, 2], find(gt(5)))); // => true
 * ```
 *
 * @public
 */
export function isNone(option: Option<unknown>): option is None {
  return !hasValue('isNone', option);
}
