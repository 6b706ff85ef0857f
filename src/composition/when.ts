import { passThrough } from '../builders/flow.js';
import { fail, requireFunction } from '../support/checks.js';
import type { Input } from '../types/inference.js';
import type { Operator } from '../types/steps.js';

/**
 * Switches an operator on or off.
 *
 * @remarks
 * When the condition is false, the step costs nothing per element.
 *
 * @param condition - Whether to apply the operator.
 * @param operator - An operator that keeps the type of the elements.
 *
 * @example
 * ```ts
 * const onlyOdd = false;
 * pipe([1, 2, 3], when(onlyOdd, filter(n => n % 2 === 1)), toArray()); // => [1, 2, 3]
 * ```
 *
 * @public
 */
export function when<A, B, E extends A = A>(
  condition: boolean,
  operator: Operator<A, B>,
): Operator<Input<A, E>, E | B>;
export function when<A>(condition: boolean, operator: Operator<A, unknown>): Operator<A, unknown> {
  if (typeof condition !== 'boolean') fail('when', 'a boolean', condition);
  requireFunction('when', operator);
  return condition ? operator : passThrough('when');
}
