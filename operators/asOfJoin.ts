import { selectorOf } from '../src/builders/functions/selectors.js';
import type { SortKeySelector } from '../src/orders/order.js';
import { selectorsByName } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type { CanMatch, JoinKey, SharedKey } from '../src/rows/joinKeys.js';
import type { Columns, Extended, NewColumns, OrUndefined, Selected } from '../src/rows/types.js';
import { fail, flagOf, requireOptions } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';
import { lookUpOperator } from './internal/hashJoin.js';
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
import { nearestFinder, timelinesOf, type Timeline } from './internal/timelines.js';

interface Options<By, OtherBy> extends ByOptions<By, OtherBy> {
  /** The greatest distance of a match, inclusive. For Dates it is in milliseconds. */
  readonly within?: number | undefined;
  /** With `'forward'`, the match is the earliest at or after the row's time. */
  readonly direction?: 'backward' | 'forward' | undefined;
  /** Whether to leave out a match with an equal time. */
  readonly strict?: boolean | undefined;
}

/**
 * Joins each row with the latest of `others` at or before its time, such as the exchange rate that
 * held at a sale. If there is no match, the new columns are `undefined`.
 *
 * @remarks
 * A time is any key that `sortBy` takes, such as a number, a Date or an ISO string, and is of one kind on both sides.
 * Neither input need be sorted. If several others have the same time, the last one wins, or going forward the
 * first. A missing time or `by` never matches.
 *
 * The rows stream. Each run reads and sorts `others` once, at its first row, and holds them. A row then
 * takes O(log n).
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param time - The time of a row: a property name or a function.
 * @param otherTime - The time of one of the others.
 * @param columns - The columns to take from the match: a name, an array of names, or a record of
 * new names.
 * @param options - `direction: 'forward'` finds the next match in place of the latest, and `strict` leaves out an
 * equal time. `within` is the greatest distance of a match, for numbers and Dates. `by` is a key that both sides must
 * share, and `otherBy` gives it for the others if they need another way.
 *
 * @example
 * ```ts
 * const rates = [{ from: 1, rate: 1.1 }, { from: 5, rate: 1.2 }];
 * pipe([{ day: 0 }, { day: 4 }, { day: 5 }], asOfJoin(rates, 'day', 'from', 'rate'), toArray());
 * // => [{ day: 0, rate: undefined }, { day: 4, rate: 1.1 }, { day: 5, rate: 1.2 }]
 * ```
 *
 * @buffers @public
 */
export function asOfJoin<
  A extends object,
  B,
  const K extends SortKeySelector<A>,
  const L extends SortKeySelector<B>,
  const C extends Columns<B>,
  const By extends JoinKey<'otherBy' extends Given ? A : A | B>,
  const OtherBy extends JoinKey<B>,
  Given extends keyof Options<0, 0> = never,
>(
  others: Iterable<B> & object,
  time: K,
  otherTime: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
  options?: Options<By, OtherBy> & Record<Given, unknown> & SharedKey<A, By, B, OtherBy, Given>,
): Operator<A, Extended<A, OrUndefined<Selected<B, C>>>>;
export function asOfJoin(
  others: Iterable<unknown>,
  time: unknown,
  otherTime: unknown,
  columns: unknown,
  options: Options<unknown, unknown> = {},
): Operator<unknown, unknown> {
  const view = viewOfOthers('asOfJoin', others);
  const timeOf = selectorOf('asOfJoin', time);
  const timeOfOther = selectorOf('asOfJoin', otherTime);
  const combine = joined('asOfJoin', selectorsByName('asOfJoin', columns));
  requireOptions('asOfJoin', options, ['by', 'otherBy', 'within', 'direction', 'strict']);
  const { within = Infinity, direction = 'backward' } = options;
  if (typeof within !== 'number' || !(within >= 0)) {
    fail('asOfJoin', 'within to be a number >= 0', within, RangeError);
  }
  if (direction !== 'backward' && direction !== 'forward') {
    fail('asOfJoin', "direction to be 'backward' or 'forward'", direction);
  }
  const nearest = nearestFinder(
    direction === 'forward',
    flagOf('asOfJoin', 'strict', options.strict),
    within,
  );
  const [keyOf, keyOfOther] = sharedKeysOf('asOfJoin', options);
  return lookUpOperator<OtherSide<Ordered<Timeline>>>('asOfJoin', {
    create: otherSide('asOfJoin', () => timelinesOf(view, keyOfOther, timeOfOther)),
    keyOf: keyAndOrdinal(keyOf, timeOf),
    find: (side, pair) => findOrdered(side, pair, nearest),
    combine,
    release: requireSharedKind,
  });
}
