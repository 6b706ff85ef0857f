import type { Option } from 'fp-ts/lib/Option.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import { meanOf } from '../src/support/sum.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { summed } from './internal/summed.js';

/**
 * The mean of the elements, or of a number derived from each, if there are any.
 *
 * @remarks
 * It adds as `summing` does, and skips `null` and `undefined`. If that leaves nothing, it is `none`.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([16, 27, null, 19, 75, 56], averaging()); // => some(38.6)
 * ```
 *
 * @merges @public
 */
export function averaging<A extends Optional<number> = number>(): NonEmptyCollector<
  A,
  number,
  NoInfer<A>
>;
export function averaging<A, E extends A = A>(
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, number>;
export function averaging<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, Option<number>>;
export function averaging<A>(f?: unknown): Collector<A, Option<number>> {
  requireAtMost('averaging', 1, arguments);
  return summed('averaging', f, sum => (sum.count ? some(meanOf(sum)) : none));
}
