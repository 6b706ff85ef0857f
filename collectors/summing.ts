import { leafCollector } from '../src/build/folds/collector.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addTo,
  copySum,
  emptySum,
  mergeSums,
  totalOf,
  withSumOfArray,
  type Sum,
} from './internal/sum.js';
import { SumWindow } from './internal/sumWindow.js';
import { requireNumber, termSelector } from './internal/terms.js';

/**
 * The sum of the elements, or of a number derived from each. It is 0 for no elements.
 *
 * @remarks
 * It uses compensated summation, so rounding errors do not add up. `Infinity` and `NaN` behave as in
 * plain addition. A term that is not a number is a `TypeError`.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([-6.18, -9888, 9888, 6.18], summing()); // => 0
 * pipe(['a', 'bb'], summing(s => s.length)); // => 3
 * ```
 *
 * @merges @public
 */
export function summing(): Collector<number, number>;
export function summing<A, E extends A = A>(
  f: Selector<A, number, E>,
): Collector<Input<A, E>, number>;
export function summing<A>(f?: Selector<A, number>): Collector<A, number> {
  requireAtMost('summing', 1, arguments);
  const collector = leafCollector<A, number, Sum, unknown>('summing', {
    create: emptySum,
    select: termSelector('summing', f),
    add: addTerm,
    finish: totalOf,
    merge: mergeSums,
    copy: copySum,
    window: () => new SumWindow('summing'),
  });
  return f !== undefined ? collector : withSumOfArray('summing', collector);
}

function addTerm(sum: Sum, term: unknown): boolean {
  addTo(sum, requireNumber('summing', term));
  return false;
}
