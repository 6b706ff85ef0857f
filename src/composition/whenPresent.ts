import { passThrough } from '../builders/flow.js';
import { fail, requireFunction } from '../support/checks.js';
import type { Input } from '../types/inference.js';
import type { Operator } from '../types/steps.js';

/**
 * Applies an operator only if a value is there. `f` makes the operator from the value. For `null` or
 * `undefined`, `f` is not called, and the elements pass through.
 *
 * @remarks
 * Use it for optional parameters. `when` would build its operator even if the value is missing.
 *
 * @param value - A value that may be `null` or `undefined`.
 * @param f - Makes the operator, if the value is there.
 *
 * @example
 * ```ts
 * const above = (least?: number) => pipe([1, 5], whenPresent(least, n => filter(gt(n))), toArray());
 * above(2); // => [5]
 * above(); // => [1, 5]
 * ```
 *
 * @public
 */
export function whenPresent<V, A, B, E extends A = A>(
  value: V,
  f: (value: NonNullable<V>) => Operator<A, B>,
): Operator<Input<A, E>, E | B>;
export function whenPresent<V, A>(
  value: V,
  f: (value: NonNullable<V>) => Operator<A, unknown>,
): Operator<A, unknown> {
  requireFunction('whenPresent', f);
  if (value === null || value === undefined) return passThrough('whenPresent');
  const operator = f(value);
  return typeof operator === 'function'
    ? operator
    : fail('whenPresent', 'the function to give an operator', operator);
}
