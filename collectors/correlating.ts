import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import { ZERO } from '../src/support/sum.js';
import type { ColumnSelector } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addToSpread,
  emptySpread,
  fitSpread,
  fitTerm,
  mergeSpreads,
  rescaled,
  type Spread,
} from './internal/spread.js';
import { pairsOfTerms } from './internal/terms.js';

type Correlation = {
  count: number;
  covariance: number;
  correlation: number;
  slope: number;
  intercept: number;
};

interface Points {
  readonly x: Spread;
  readonly y: Spread;
  /** The sum of the products of each point's distances from the two means, as scaled. */
  products: number;
}

/**
 * The sample covariance, Pearson's correlation and the linear regression of `y` on `x`. It is
 * `none` for fewer than two elements.
 *
 * @remarks
 * It is stable far from zero, as with timestamps. The correlation is `NaN` if `x` or `y` is
 * constant, and the slope and the intercept are `NaN` if `x` is constant. If any number is not
 * finite, everything but the count is `NaN`. It skips an element that lacks either number.
 *
 * @param x - The first number of an element: a property name or a function.
 * @param y - The second number.
 *
 * @example
 * ```ts
 * pipe([{ x: 1, y: 5 }, { x: 3, y: 9 }], correlating('x', 'y'));
 * // => some({ count: 2, covariance: 4, correlation: 1, slope: 2, intercept: 3 })
 * ```
 *
 * @merges @public
 */
export function correlating<A>(
  x: ColumnSelector<A, number>,
  y: ColumnSelector<A, number>,
): Collector<A, Option<Correlation>> {
  requireAtMost('correlating', 2, arguments);
  const { select, withBoth } = pairsOfTerms<A>('correlating', x, y);
  return leafCollector<A, Option<Correlation>, Points, readonly unknown[]>('correlating', {
    create: () => ({ x: emptySpread(), y: emptySpread(), products: ZERO }),
    select,
    reads: 'selected',
    add: withBoth(addPoint),
    finish: points => (points.x.count < 2 ? none : some(correlationOf(points))),
    merge: (left, right) => {
      if (!right.x.count) return left;
      const weight = weightOf(left.x.count, right.x.count);
      left.products = left.products * fitSpread(left.x, right.x) * fitSpread(left.y, right.y);
      const theirs =
        right.products * (left.x.scale / right.x.scale) * (left.y.scale / right.y.scale);
      left.products +=
        theirs + mergeSpreads(left.x, right.x) * mergeSpreads(left.y, right.y) * weight;
      return left;
    },
  });
}

/** In Chan's formula, that of the distance between the means of two groups. */
const weightOf = (count: number, otherCount: number): number =>
  (count * otherCount) / (count + otherCount);

function addPoint(points: Points, x: number, y: number): void {
  const weight = weightOf(points.x.count, 1);
  points.products = points.products * fitTerm(points.x, x) * fitTerm(points.y, y);
  points.products += addToSpread(points.x, x) * addToSpread(points.y, y) * weight;
}

function correlationOf({ x, y, products: raw }: Points): Correlation {
  // Adding 0 turns -0 into 0.
  const products = Number.isFinite(x.offset + y.offset) ? raw + 0 : NaN;
  const slope = products / x.squares;
  const scale = Math.sqrt(x.squares * y.squares);
  // One root is the more exact, unless the product is out of range.
  const correlation =
    products /
    (scale > 1e-150 && scale < Infinity ? scale : Math.sqrt(x.squares) * Math.sqrt(y.squares));
  return {
    count: x.count,
    covariance: rescaled(products / (x.count - 1), 1 / x.scale, y.scale),
    correlation: Math.max(-1, Math.min(1, correlation)),
    slope: rescaled(slope, x.scale, y.scale),
    intercept: (y.origin - slope * x.origin + (y.offset - slope * x.offset)) / y.scale,
  };
}
