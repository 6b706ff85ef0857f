import type { Option } from 'fp-ts/lib/Option.js';
import { leafCollector } from '../../src/builders/folds/collector.js';
import { append } from '../../src/support/arrays.js';
import { none, some } from '../../src/support/option.js';
import { select } from '../../src/support/quickselect.js';
import type { Collector } from '../../src/types/steps.js';
import { interpolated, positionOfShare } from './shares.js';
import { emptySplit, quantileBySplit, type Split } from './split.js';
import { termsOf } from './terms.js';

/** What `median` and `quantile` share: the quantiles at `shares`, in the form that `shape` gives. */
export function quantiles<A, R>(
  name: string,
  shares: readonly number[],
  f: unknown,
  shape: (values: number[]) => R,
): Collector<A, Option<R>> {
  const { select: termOf, holdsTerm } = termsOf<A>(name, f);
  return leafCollector<A, Option<R>, Gathered, unknown>(name, {
    create: () => ({ terms: [], splits: undefined }),
    select: termOf,
    reads: 'selected',
    add: ({ terms }, term) => {
      if (typeof term === 'number') terms.push(term);
      else if (holdsTerm(term)) terms.push(term.value);
      return false;
    },
    finish: state => (state.terms.length ? some(shape(latestQuantilesOf(state, shares))) : none),
    canGoOn: true,
    merge: (left, right) => {
      append(left.terms, right.terms);
      return left;
    },
  });
}

interface Gathered {
  readonly terms: number[];
  /** One for each share. They are there once the state has been finished, and filled if that happens again. */
  splits: Split[] | undefined;
}

/** To select once is quickest. A running window asks after every term, and for that heaps are. */
function latestQuantilesOf(state: Gathered, shares: readonly number[]): number[] {
  if (state.splits) {
    return state.splits.map((split, at) => quantileBySplit(split, state.terms, shares[at]));
  }
  state.splits = shares.map(emptySplit);
  return quantilesOf(state.terms, shares);
}

function quantilesOf(terms: readonly number[], shares: readonly number[]): number[] {
  if (terms.includes(NaN)) return shares.map(() => NaN);
  const numbers = new Float64Array(terms);
  const positions = shares.map(share => positionOfShare(share, terms.length));
  select(numbers, [...positions.map(Math.floor), ...positions.map(Math.ceil)]);
  return positions.map(position => interpolated(position, at => numbers[at]));
}
