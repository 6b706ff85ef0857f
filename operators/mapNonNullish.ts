import { selectorOf } from '../src/builders/functions/selectors.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { filterStage, mapStage } from '../src/kernel/stage.js';
import { isNonNullish } from '../src/predicates/isNonNullish.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Applies a function to each element, and drops the results that are `null` or `undefined`.
 *
 * @remarks
 * Put it before a collector to skip the gaps in a column. Constant memory.
 *
 * @param f - Gives a value for an element, or `null` or `undefined` to skip it.
 * @param name - The name of the property to pass on.
 *
 * @example
 * ```ts
 * const films = [{ rating: 6 }, { rating: null }, { rating: 8 }];
 * pipe(films, mapNonNullish('rating'), averaging()); // => some(7)
 * ```
 *
 * @merges @public
 */
export function mapNonNullish<A, K extends keyof A>(name: K): Operator<A, NonNullable<A[K]>>;
export function mapNonNullish<A, B>(f: (value: A) => B): Operator<A, NonNullable<B>>;
export function mapNonNullish(f: unknown): Operator<unknown, unknown> {
  requireAtMost('mapNonNullish', 1, arguments);
  return operatorOf(
    'mapNonNullish',
    mapStage(selectorOf('mapNonNullish', f)),
    filterStage(isNonNullish),
  );
}
