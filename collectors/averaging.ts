import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/build/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addTo,
  copySum,
  emptySum,
  meanOf,
  mergeSums,
  withSumOfArray,
  type Sum,
} from './internal/sum.js';
import { SumWindow } from './internal/sumWindow.js';
import { requireNumber, termSelector } from './internal/terms.js';

/**
 * The mean of the elements, or of a number derived from each, if there are any.
 *
 * @remarks
 * Adds as `summing` does.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([16, 27, 19, 75, 56], averaging()); // => some(38.6)
 * ```
 *
 * @merges @public
 */
export function averaging(): NonEmptyCollector<number, number>;
export function averaging<A, E extends A = A>(
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, number>;
export function averaging<A>(f?: Selector<A, number>): Collector<A, Option<number>> {
  requireAtMost('averaging', 1, arguments);
  const collector = leafCollector<A, Option<number>, Sum, unknown>('averaging', {
    create: emptySum,
    select: termSelector('averaging', f),
    add: addTerm,
    finish: sum => (sum.count ? some(meanOf(sum)) : none),
    merge: mergeSums,
    copy: copySum,
    window: () => new SumWindow('averaging'),
  });
  return f !== undefined ? collector : withSumOfArray('averaging', collector);
}

function addTerm(sum: Sum, term: unknown): boolean {
  addTo(sum, requireNumber('averaging', term));
  return false;
}
