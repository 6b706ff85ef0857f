import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { fail, requireOptions, show } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addToSketch,
  mergeSketches,
  sketchesFor,
  termAt,
  type Sketch,
} from './internal/ddSketch.js';
import {
  interpolated,
  positionOfShare,
  sharesOf,
  type Quantiles,
  type Shares,
} from './internal/shares.js';
import { termsOf } from './internal/terms.js';

interface ApproxOptions {
  /** The relative error, from 0.0001 to below 1. It is 0.01 by default. */
  readonly error?: number | undefined;
  /** Whether to interpolate between two terms, as `quantile` does. It is `true` by default. */
  readonly interpolate?: boolean | undefined;
}

/**
 * As `quantile`, in bounded memory: percentiles of any number of elements, within 1% or another `error`.
 *
 * @remarks
 * For terms of one sign, the result is within that relative error of what `quantile` gives, and it is exact
 * for 0 and 1. With `interpolate: false`, it estimates the term at position `floor(p * (n - 1))` instead.
 * Any order or split of the input gives the very same result. Negative terms, zero and infinities
 * work, and a `NaN` gives `NaN`. It skips `null` and `undefined`.
 *
 * It is a DDSketch. It holds up to 64 counts for each doubling from the smallest term to the largest.
 * A smaller `error` needs more.
 *
 * Below 1e-315, doubles are too sparse for the error to hold.
 *
 * @param p - A share from 0 to 1, such as 0.99, or an array of shares.
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 * @param options - The relative `error`, and whether to `interpolate`.
 *
 * @example
 * ```ts
 * pipe(range(0, 1001), approxQuantile([0.5, 0.99]), orElseThrow(), map(Math.round), toArray());
 * // => [502, 988]
 * pipe([{ ms: 4 }, { ms: 90 }], approxQuantile(1, 'ms', { error: 0.001 })); // => some(90)
 * pipe([0, 100], approxQuantile(0.75)); // => some(75)
 * ```
 *
 * @merges @public
 */
export function approxQuantile<A, const P extends Shares, E extends A = A>(
  p: P,
  f: Selector<A, number, E>,
  options?: ApproxOptions,
): NonEmptyCollector<Input<A, E>, Quantiles<P>>;
export function approxQuantile<A, const P extends Shares, E extends A = A>(
  p: P,
  f: ColumnSelector<A, number, E>,
  options?: ApproxOptions,
): Collector<Input<A, E>, Option<Quantiles<P>>>;
export function approxQuantile<const P extends Shares, A extends Optional<number> = number>(
  p: P,
  options?: ApproxOptions,
): NonEmptyCollector<A, Quantiles<P>, NoInfer<A>>;
export function approxQuantile<const P extends Shares, A extends Optional<number> = number>(
  p: P,
  f: undefined,
  options: ApproxOptions,
): NonEmptyCollector<A, Quantiles<P>, NoInfer<A>>;
export function approxQuantile<A>(p: Shares, ...rest: unknown[]): Collector<A, unknown> {
  const name = 'approxQuantile';
  const { shares, shape } = sharesOf(name, p);
  const hasOptionsAlone = show(rest[0]) === '[object Object]' && rest[1] === undefined;
  const [f, options = {}] = hasOptionsAlone ? [undefined, rest[0]] : rest;
  requireOptions(name, options as object, ['error', 'interpolate']);
  const { error = 0.01, interpolate = true } = options as ApproxOptions;
  if (typeof error !== 'number' || !(error >= 0.0001 && error < 1)) {
    fail(name, 'an error from 0.0001 to below 1', error, RangeError);
  }
  if (typeof interpolate !== 'boolean') fail(name, 'interpolate to be a boolean', interpolate);
  const estimatesOf = (sketch: Sketch): number[] =>
    shares.map(share => {
      const position = positionOfShare(share, sketch.count);
      return interpolate
        ? interpolated(position, at => termAt(sketch, at))
        : termAt(sketch, Math.floor(position));
    });
  const { select, holdsTerm } = termsOf<A>(name, f);
  return leafCollector<A, unknown, Sketch, unknown>(name, {
    create: sketchesFor(error),
    select,
    reads: 'selected',
    add: (sketch, term) => {
      if (typeof term === 'number') addToSketch(sketch, term);
      else if (holdsTerm(term)) addToSketch(sketch, term.value);
      return false;
    },
    finish: sketch => (sketch.count ? some(shape(estimatesOf(sketch))) : none),
    merge: mergeSketches,
    sliding: {},
  });
}
