import type { Option } from 'fp-ts/lib/Option.js';
import type { NonEmptyCollector } from '../src/rows/types.js';
import { requireAtMost } from '../src/support/checks.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional, Selector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import { quantiles } from './internal/quantiles.js';
import { sharesOf, type Quantiles, type Shares } from './internal/shares.js';

/**
 * The exact percentile: the number below which a share `p` of the values lie. It is `none` for no
 * elements. With an array of shares, it gives an array.
 *
 * @remarks
 * It interpolates between the two nearest values, as d3 and NumPy do. A `NaN` term gives `NaN`. It
 * skips `null` and `undefined`. It holds one number for each element, and takes linear time on average.
 *
 * @param p - A share from 0 to 1, such as 0.99, or an array of shares.
 * @param f - The number for an element: a property name or a function. Leave it out if the elements
 * are numbers.
 *
 * @example
 * ```ts
 * pipe([10, 20, 30, 40], quantile(0.25)); // => some(17.5)
 * pipe(range(0, 101), quantile([0.5, 0.95], n => 2 * n)); // => some([100, 190])
 * ```
 *
 * @buffers @merges @public
 */
export function quantile<const P extends Shares, A extends Optional<number> = number>(
  p: P,
): NonEmptyCollector<A, Quantiles<P>, NoInfer<A>>;
export function quantile<A, const P extends Shares, E extends A = A>(
  p: P,
  f: Selector<A, number, E>,
): NonEmptyCollector<Input<A, E>, Quantiles<P>>;
export function quantile<A, const P extends Shares, E extends A = A>(
  p: P,
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, Option<Quantiles<P>>>;
export function quantile<A>(p: Shares, f?: unknown): Collector<A, unknown> {
  requireAtMost('quantile', 2, arguments);
  const { shares, shape } = sharesOf('quantile', p);
  return quantiles('quantile', shares, f, shape);
}
