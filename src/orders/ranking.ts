import type { Ord } from 'fp-ts/lib/Ord.js';
import { andThen, both } from '../builders/functions/chain.js';
import { selectorOf } from '../builders/functions/selectors.js';
import { copyOfContainers } from '../keys/copy.js';
import { isUnordered, naturalOrder, type Direction } from '../keys/sortOrder.js';
import { isNullish } from '../predicates/isNullish.js';
import { fail, isPropertyKey } from '../support/checks.js';
import { identity } from '../support/functions.js';
import type { Compare } from '../support/mergeSort.js';
import { unwrapped } from '../support/option.js';
import { pairOf } from '../support/pairs.js';
import type { UnnamedOrder } from './order.js';

/** An order in two halves, so that an element's key is worked out once and compared many times. */
export interface Ranking<A> {
  readonly keyOf: (value: A) => unknown;
  /** What to store for a key: a selector may change the array or the Date that it gave. */
  readonly keep: (key: unknown) => unknown;
  readonly compare: Compare;
  /** Whether every order gave a missing key. */
  readonly isMissing: (key: unknown) => boolean;
  /** Where `compare` starts with the natural order of keys, the direction of that. */
  readonly direction: Direction | undefined;
  /** The first of several orders, and those that break its ties. A key is then a pair of their keys. */
  readonly parts: { readonly first: Ranking<A>; readonly later: Ranking<A> } | undefined;
}

type Ranker<A> = (name: string, direction: Direction) => Ranking<A>;

const RANKER: unique symbol = /* @__PURE__ */ Symbol.for('millrace@0.6:ranker');

/**
 * Ranks by the first order, with each later one breaking ties. With none, an element is its own
 * key.
 */
export function rankingOf<A>(
  name: string,
  orders: readonly (UnnamedOrder<A> | PropertyKey)[],
  direction: Direction = 1,
): Ranking<A> {
  if (orders.length <= 1) {
    return rankingOfOne(name, orders.length ? orders[0] : (identity as UnnamedOrder<A>), direction);
  }
  return orders
    .map(order => rankingOfOne(name, order, direction))
    .reduceRight((later, first) => thenBy(first, later));
}

const thenBy = <A>(first: Ranking<A>, later: Ranking<A>): Ranking<A> => ({
  // The first key is kept at once, as the later selectors may change it.
  keyOf: both(pairOf, andThen(first.keyOf, first.keep), later.keyOf),
  keep: pair => {
    const [head, rest] = pair as unknown[];
    const kept = later.keep(rest);
    return kept === rest ? pair : [head, kept];
  },
  compare: ((a: unknown[], b: unknown[]) =>
    first.compare(a[0], b[0]) || later.compare(a[1], b[1])) as Compare,
  isMissing: pair =>
    first.isMissing((pair as unknown[])[0]) && later.isMissing((pair as unknown[])[1]),
  direction: first.direction,
  parts: { first, later },
});

/** The ranking by the first order alone. */
export const firstOrderOf = <A>(ranking: Ranking<A>): Ranking<A> => ranking.parts?.first ?? ranking;

const copyOfSortKey = (key: unknown): unknown =>
  typeof key === 'object' ? copyOfContainers(key) : key;

type Comparator<A> = Extract<UnnamedOrder<A>, { compare: unknown }>;

/** Also true of a class with a static `compare`, such as `Temporal.PlainDate`. */
const hasCompare = <A>(order: UnnamedOrder<A>): order is Comparator<A> =>
  typeof (order as Partial<Comparator<A>> | undefined)?.compare === 'function';

function rankingOfOne<A>(
  name: string,
  given: UnnamedOrder<A> | PropertyKey,
  direction: Direction,
): Ranking<A> {
  const order = (isPropertyKey(given) ? selectorOf(name, given) : given) as UnnamedOrder<A>;
  if (!hasCompare(order)) {
    if (typeof order !== 'function') fail(name, 'a selector or an object with compare', order);
    if (order.length > 1) {
      fail(name, 'a selector of one argument (pass a comparator as { compare })', order);
    }
    return {
      keyOf: order,
      keep: copyOfSortKey,
      compare: naturalOrder(name, direction),
      isMissing: key => isNullish(unwrapped(key)),
      direction,
      parts: undefined,
    };
  }
  const ranker = (order as { [RANKER]?: Ranker<A> })[RANKER];
  if (ranker) return ranker(name, direction);
  return {
    keyOf: identity,
    keep: identity,
    compare: (a, b) => {
      if (isUnordered(a) || isUnordered(b)) return +isUnordered(a) - +isUnordered(b);
      const result = order.compare(a as A, b as A);
      if (typeof result !== 'number') fail(name, 'compare to return a number', result);
      return direction * result || 0;
    },
    // The order itself decides where `none` goes.
    isMissing: isNullish,
    direction: undefined,
    parts: undefined,
  };
}

/** An fp-ts `Ord` that `rankingOf` can see into. */
export function ordOf<A>(name: string, ranker: Ranker<A>): Ord<A> {
  const { keyOf, keep, compare } = ranker(name, 1);
  const ord: Ord<A> = {
    compare: (a, b) => Math.sign(compare(keep(keyOf(a)), keyOf(b))) as -1 | 0 | 1,
    equals: (a, b) => ord.compare(a, b) === 0,
  };
  // Not enumerable, so that `{ ...ord, compare }` is taken at its word.
  return Object.defineProperty(ord, RANKER, { value: ranker });
}
