import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { fail } from '../support/checks.js';
import { isNullish } from './isNullish.js';

/**
 * Holds for strings in which the pattern finds a match. It is false for `null` and `undefined`.
 *
 * @remarks
 * It has no state, even with the `g` or `y` flag: every test starts at the beginning.
 *
 * @param pattern - The regular expression to look for.
 *
 * @example
 * ```ts
 * pipe(['a1', 'b2', 'c'], filter(matches(/\d/g)), toArray()); // => ['a1', 'b2']
 * ```
 *
 * @public
 */
export function matches(pattern: RegExp): Predicate<string | null | undefined> {
  if ({}.toString.call(pattern) !== '[object RegExp]') fail('matches', 'a RegExp', pattern);
  const own = new RegExp(pattern);
  return text => {
    if (typeof text !== 'string') return !isNullish(text) && fail('matches', 'a string', text);
    own.lastIndex = 0;
    return own.test(text);
  };
}
