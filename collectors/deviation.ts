import type { Option } from 'fp-ts/lib/Option.js';
import type { Input } from '../src/kernel/inference.js';
import type { Selector } from '../src/kernel/propertyNames.js';
import type { Collector } from '../src/kernel/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import { momentsCollector, squaresOf } from './internal/moments.js';

/**
 * The standard deviation of the elements, or of a number derived from each, if there are two or more.
 *
 * @remarks
 * It is that of a sample, as in d3, SQL and pandas; `summarizing` has the variance of a population. It is
 * stable for large values that are close together. A `NaN` or an infinite term gives `NaN`.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([1e9 + 2, 1e9 + 4, 1e9 + 6], deviation()); // => some(2)
 * ```
 *
 * @merges @public
 */
export function deviation(): Collector<number, Option<number>>;
export function deviation<A, E extends A = A>(
  f: Selector<A, number, E>,
): Collector<Input<A, E>, Option<number>>;
export function deviation<A>(f?: Selector<A, number>): Collector<A, Option<number>> {
  requireAtMost('deviation', 1, arguments);
  return momentsCollector('deviation', f, moments => {
    const { count, scale } = moments.spread;
    return count < 2 ? none : some(Math.sqrt(squaresOf(moments) / (count - 1)) / scale);
  });
}
