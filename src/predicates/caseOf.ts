import type { Option } from 'fp-ts/lib/Option.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { requireAtMost, requireFunction } from '../support/checks.js';
import { none, some } from '../support/option.js';
import { truthOf } from '../support/promises.js';
import type { Input, Narrow, Shared } from '../types/inference.js';
import type { Condition } from '../types/steps.js';

/**
 * A function that gives `some` of `f`'s result where the test holds, and `none` elsewhere. A guard
 * narrows `f`'s argument.
 *
 * @param test - Whether this case applies.
 * @param f - Gives the result, if it does.
 *
 * @example
 * ```ts
 * pipe(['a', 7], filterMap(caseOf(instanceOf(Number), n => n * 2)), toArray()); // => [14]
 * ```
 *
 * @public
 */
export function caseOf<A, B extends A, R, E extends A = A>(
  test: Refinement<A, B>,
  f: (value: NoInfer<Narrow<Input<A, E>, B>>) => R,
): (value: Input<A, E>) => Option<R>;
export function caseOf<A, R, E extends A = A, Result = never>(
  test: Condition<Shared<A, E>, Result>,
  f: (value: Shared<A, E>) => R,
): (value: Input<A, E>) => Option<R>;
export function caseOf<A, R>(test: Condition<A>, f: (value: A) => R): (value: A) => Option<R> {
  requireAtMost('caseOf', 2, arguments);
  requireFunction('caseOf', test);
  requireFunction('caseOf', f);
  return value => (truthOf('caseOf', test(value)) ? some(f(value)) : none);
}
