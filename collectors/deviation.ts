import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../src/builders/folds/collector.js';
import { requireAtMost } from '../src/support/checks.js';
import { none, some } from '../src/support/option.js';
import type { Input } from '../src/types/inference.js';
import type { ColumnSelector, Optional } from '../src/types/propertyNames.js';
import type { Collector } from '../src/types/steps.js';
import {
  addToSpread,
  copySpread,
  emptySpread,
  fitSpread,
  fitTerm,
  mergeSpreads,
  squaresOf,
  type Spread,
} from './internal/spread.js';
import { termsOf } from './internal/terms.js';

const EMPTY = /* @__PURE__ */ emptySpread();

/**
 * The standard deviation of the elements, or of a number derived from each, if there are two or more.
 *
 * @remarks
 * This is the sample standard deviation, as in d3, SQL and pandas. For the population variance, use
 * `summarizing`. It is stable for large values that are close together. A `NaN` or an infinite term
 * gives `NaN`. It skips `null` and `undefined`.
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
export function deviation<A extends Optional<number> = number>(): Collector<A, Option<number>>;
export function deviation<A, E extends A = A>(
  f: ColumnSelector<A, number, E>,
): Collector<Input<A, E>, Option<number>>;
export function deviation<A>(f?: unknown): Collector<A, Option<number>> {
  requireAtMost('deviation', 1, arguments);
  const { select, holdsTerm } = termsOf<A>('deviation', f);
  return leafCollector<A, Option<number>, Spread, unknown>('deviation', {
    create: emptySpread,
    select,
    reads: 'selected',
    add: (spread, term) => {
      if (typeof term === 'number') addTerm(spread, term);
      else if (holdsTerm(term)) addTerm(spread, term.value);
      return false;
    },
    finish: spread =>
      spread.count < 2
        ? none
        : some(Math.sqrt(squaresOf(spread) / (spread.count - 1)) / spread.scale),
    loop: { copy: copySpread },
    canGoOn: true,
    sliding: { clear: spread => copySpread(spread, EMPTY) },
    merge: (left, right) => {
      fitSpread(left, right);
      mergeSpreads(left, right);
      return left;
    },
  });
}

function addTerm(spread: Spread, term: number): void {
  fitTerm(spread, term);
  addToSpread(spread, term);
}
