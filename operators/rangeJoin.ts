import { selectorOf } from '../src/builders/functions/selectors.js';
import { joinOperator } from '../src/builders/stages/join.js';
import type { SortKeySelector } from '../src/orders/order.js';
import { selectorsByName } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type { CanMatch, JoinKey, SharedKey } from '../src/rows/joinKeys.js';
import type { Columns, Extended, NewColumns, OrUndefined, Selected } from '../src/rows/types.js';
import { fail, flagOf, requireOptions } from '../src/support/checks.js';
import { isPair } from '../src/support/pairs.js';
import type { Operator } from '../src/types/steps.js';
import { containingFinder, intervalsOf, type Intervals } from './internal/intervals.js';
import {
  findOrdered,
  keyAndOrdinal,
  sharedKeysOf,
  type ByOptions,
  type Ordered,
} from './internal/ordinals.js';
import {
  otherSide,
  requireSharedKind,
  viewOfOthers,
  type OtherSide,
} from './internal/otherSide.js';

interface Options<By, OtherBy> extends ByOptions<By, OtherBy> {
  /** Whether an interval includes its end, as SQL's BETWEEN does. */
  readonly closed?: boolean | undefined;
}

/**
 * Joins each row with every one of `others` whose interval holds its point, such as the price that was valid on the
 * day of a sale. If there is none, the new columns are `undefined`.
 *
 * @remarks
 * An interval includes its start, but not its end. A missing start or end is open, and a missing point matches nothing.
 * Intervals may overlap, and then give a row each, in the order of `others`. Points and ends are any keys that `sortBy`
 * takes, such as numbers, Dates or ISO strings, and are all of one kind.
 *
 * The rows stream. Each run reads and sorts `others` once, at its first row, and holds them. A row then takes
 * logarithmic time for each match.
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param point - The point of a row: a property name or a function.
 * @param interval - The start and the end for one of the others, given in the same ways.
 * @param columns - The columns to take from a match: a name, an array of names, or a record of new names.
 * @param options - `closed: true` includes the end. `by` is a key that both sides must share, and `otherBy` gives it
 * for the others if they need another way.
 *
 * @example
 * ```ts
 * const prices = [{ from: '2026-01-01', to: '2026-03-01', price: 5 }, { from: '2026-03-01', to: null, price: 6 }];
 * const sales = [{ day: '2025-12-31' }, { day: '2026-02-14' }, { day: '2026-03-01' }];
 * pipe(sales, rangeJoin(prices, 'day', ['from', 'to'], 'price'), map(sale => sale.price), toArray());
 * // => [undefined, 5, 6]
 * ```
 *
 * @buffers @public
 */
export function rangeJoin<
  A extends object,
  B,
  const K extends SortKeySelector<A>,
  const From extends SortKeySelector<B>,
  const To extends SortKeySelector<B>,
  const C extends Columns<B>,
  const By extends JoinKey<'otherBy' extends Given ? A : A | B>,
  const OtherBy extends JoinKey<B>,
  Given extends keyof Options<0, 0> = never,
>(
  others: Iterable<B> & object,
  point: K,
  interval: readonly [from: From & CanMatch<A, K, B, From>, to: To & CanMatch<A, K, B, To>],
  columns: C & NewColumns<A, B, C>,
  options?: Options<By, OtherBy> & Record<Given, unknown> & SharedKey<A, By, B, OtherBy, Given>,
): Operator<A, Extended<A, OrUndefined<Selected<B, C>>>>;
export function rangeJoin(
  others: Iterable<unknown>,
  point: unknown,
  interval: readonly unknown[],
  columns: unknown,
  options: Options<unknown, unknown> = {},
): Operator<unknown, unknown> {
  const view = viewOfOthers('rangeJoin', others);
  const pointOf = selectorOf('rangeJoin', point);
  if (!isPair(interval)) fail('rangeJoin', 'an interval as [from, to]', interval);
  const ends = interval.map(end => selectorOf<unknown>('rangeJoin', end));
  const combine = joined('rangeJoin', selectorsByName('rangeJoin', columns));
  requireOptions('rangeJoin', options, ['by', 'otherBy', 'closed']);
  const containing = containingFinder(flagOf('rangeJoin', 'closed', options.closed));
  const [keyOf, keyOfOther] = sharedKeysOf('rangeJoin', options);
  return joinOperator<unknown, unknown, OtherSide<Ordered<Intervals>>>('rangeJoin', {
    create: otherSide('rangeJoin', () => intervalsOf(view, keyOfOther, ends)),
    keyOf: keyAndOrdinal(keyOf, pointOf),
    find: (side, pair) => findOrdered(side, pair, containing),
    combine,
    release: requireSharedKind,
  });
}
