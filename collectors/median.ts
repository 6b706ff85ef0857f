import type { Option } from 'fp-ts/lib/Option.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { quantiles } from './internal/quantiles.js';

/**
 * The middle of the elements, or of a number derived from each, if there are any. For an even count,
 * it is halfway between the middle two.
 *
 * @remarks
 * It is `quantile(0.5)`, and costs the same.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([30, 1, 2, 5], median()); // => some(3.5)
 * ```
 *
 * @buffers @merges @public
 */
export function median<A extends Optional<number> = number>(): NonEmptyCollector<
  A,
  number,
  NoInfer<A>
>;
export function median<A, E extends A = A>(
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, number>;
export function median<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, Option<number>>;
export function median<A>(f?: unknown): Collector<A, Option<number>> {
  requireAtMost('median', 1, arguments);
  return quantiles('median', [0.5], f, ([middle]) => middle);
}
