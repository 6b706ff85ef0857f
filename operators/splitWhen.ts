import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { testOf } from '../src/builders/functions/verdicts.js';
import { flushingOperator } from '../src/builders/stages/flushing.js';
import type { Input, Without } from '../src/types/inference.js';
import type { Condition, Operator } from '../src/types/steps.js';

/**
 * Splits the elements into arrays. An element that passes the test is a separator, and is dropped.
 *
 * @remarks
 * Empty arrays stay, as in `String.split`, so there is always one more array than separators. It holds
 * one array.
 *
 * @param test - The test for an element. Its result counts by its truth.
 *
 * @example
 * ```ts
 * pipe(['a', 'b', '', '', 'c'], splitWhen(equals('')), toArray()); // => [['a', 'b'], [], ['c']]
 * ```
 *
 * @buffers @public
 */
export function splitWhen<A, B extends A, E extends A = A>(
  test: Refinement<A, B>,
): Operator<Input<A, E>, Without<E, B>[]>;
export function splitWhen<A, E extends A = A, Result = never>(
  test: Condition<A, Result>,
): Operator<Input<A, E>, E[]>;
export function splitWhen<A>(test: Condition<A>): Operator<A, unknown[]> {
  return flushingOperator<A, A[], A[], unknown>('splitWhen', {
    create: () => [],
    select: testOf('splitWhen', test),
    admit: (values, isSeparator, value) => {
      if (!isSeparator) values.push(value);
      return !!isSeparator;
    },
    output: values => values.splice(0),
    flush: values => values,
  });
}
