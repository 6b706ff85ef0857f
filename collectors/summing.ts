import { requireAtMost } from '../src/support/checks.js';
import { totalOf } from '../src/support/sum.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { summed } from './internal/summed.js';

/**
 * The sum of the elements, or of a number derived from each. It is 0 for no elements.
 *
 * @remarks
 * It uses compensated summation, so rounding errors do not add up. `Infinity` and `NaN` behave as in
 * plain addition. It skips `null` and `undefined`, and any other term that is not a number is a
 * `TypeError`. So is a name that a row does not have: for an optional property, pass a function.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([-6.18, -9888, null, 9888, 6.18], summing()); // => 0
 * pipe(['a', 'bb'], summing(s => s.length)); // => 3
 * ```
 *
 * @merges @public
 */
export function summing<A extends Optional<number> = number>(): Collector<A, number>;
export function summing<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, number>;
export function summing<A>(f?: unknown): Collector<A, number> {
  requireAtMost('summing', 1, arguments);
  return sumOf(f);
}

const sumOf = /* @__PURE__ */ summed('summing', totalOf);
