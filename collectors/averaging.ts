import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost, requireOptions } from '../src/support/checks.js';
import { identity } from '../src/support/functions.js';
import { none, some } from '../src/support/option.js';
import { addTo, emptySum, meanOf, mergeSums, totalOf, type Sum } from '../src/support/sum.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { summed } from './internal/summed.js';
import { pairsOfTerms } from './internal/terms.js';

/**
 * The mean of the elements, or of a number derived from each, if there are any.
 *
 * @remarks
 * It adds as `summing` does, and skips missing values. If that leaves nothing, it is `none`.
 *
 * A weighted mean skips an element if its number or its weight is missing. It is `none` if the weights sum to 0.
 *
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 * @param options - `weight` gives the weight of an element: a property name or a function.
 *
 * @example
 * ```ts
 * pipe([16, 27, null, 19, 75, 56], averaging()); // => some(38.6)
 * pipe([{ price: 10, shares: 3 }, { price: 14, shares: 1 }], averaging('price', { weight: 'shares' })); // => some(11)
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
export function averaging<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
  options: { readonly weight?: ColumnSelector<A, number, E> | undefined },
): Collector<Input<A, E>, Option<number>>;
export function averaging<A>(
  f?: unknown,
  options?: { readonly weight?: unknown },
): Collector<A, Option<number>> {
  requireAtMost('averaging', 2, arguments);
  if (options !== undefined) requireOptions('averaging', options, ['weight']);
  if (options?.weight !== undefined) return weightedMean(f, options.weight);
  return averageOf(f);
}

const averageOf = /* @__PURE__ */ summed('averaging', sum =>
  sum.count ? some(meanOf(sum)) : none,
);

function weightedMean<A>(f: unknown, weight: unknown): Collector<A, Option<number>> {
  const { select, withBoth } = pairsOfTerms<A>('averaging', f ?? identity, weight);
  return leafCollector<A, Option<number>, { products: Sum; weights: Sum }, readonly unknown[]>(
    'averaging',
    {
      create: () => ({ products: emptySum(), weights: emptySum() }),
      select,
      reads: 'selected',
      add: withBoth(({ products, weights }, term, by) => {
        addTo(products, term * by);
        addTo(weights, by);
      }),
      finish: ({ products, weights }) =>
        totalOf(weights) === 0 ? none : some(totalOf(products) / totalOf(weights)),
      canGoOn: true,
      variant: 'a weighted mean',
      merge: (left, right) => {
        mergeSums(left.products, right.products);
        mergeSums(left.weights, right.weights);
        return left;
      },
    },
  );
}
