import type { Option } from 'fp-ts/lib/Option.js';
import type { Collector } from '../src/kernel/types.js';
import { leafCollector } from '../src/steps/collector.js';
import { none, some } from '../src/support/option.js';
import {
  addTo,
  emptySum,
  meanOf,
  mergeSums,
  requireNumber,
  termSelector,
  type Sum,
} from './internal/sum.js';

/**
 * The mean of the elements, or of a number derived from each, if there are any.
 *
 * @remarks
 * Adds as `summing` does.
 *
 * @example
 * ```ts
 * pipe([16, 27, 19, 75, 56], averaging()); // => O.some(38.6)
 * ```
 *
 * @merges @public
 */
export function averaging(): Collector<number, Option<number>>;
export function averaging<A>(f: (value: A) => number): Collector<A, Option<number>>;
export function averaging<A>(f?: (value: A) => number): Collector<A, Option<number>> {
  return leafCollector<A, Option<number>, { count: number; sum: Sum }, unknown>('averaging', {
    create: () => ({ count: 0, sum: emptySum() }),
    select: termSelector('averaging', f),
    add: (state, term) => {
      addTo(state.sum, requireNumber('averaging', term));
      state.count++;
      return false;
    },
    finish: ({ count, sum }) => (count ? some(meanOf(sum, count)) : none),
    merge: (left, right) => ({
      count: left.count + right.count,
      sum: mergeSums(left.sum, right.sum),
    }),
  });
}
