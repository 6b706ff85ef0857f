import { andThen, both } from '../src/build/functions/chain.js';
import { joinKeysOf, selectorOf } from '../src/build/functions/selectors.js';
import { copyOfKey } from '../src/keys/snapshot.js';
import { selectorsByName } from '../src/rows/columns.js';
import { joined } from '../src/rows/joined.js';
import type { CanMatch, JoinKey } from '../src/rows/joinKeys.js';
import type { Columns, Extended, NewColumns, OrUndefined, Selected } from '../src/rows/types.js';
import { fail, requireOptions } from '../src/support/checks.js';
import { constant } from '../src/support/functions.js';
import { pairOf } from '../src/support/pairs.js';
import type { NameOf } from '../src/types/propertyNames.js';
import type { Operator } from '../src/types/steps.js';
import { lookUpOperator } from './internal/hashJoin.js';
import {
  find,
  indexIn,
  keptFor,
  otherSide,
  requireSharedKind,
  viewOfOthers,
  type OtherSide,
} from './internal/otherSide.js';
import { latestIn, timelinesOf, type Timeline, type Timelines } from './internal/timelines.js';

type Time = number | Date | null | undefined;

type TimeSelector<A> = NameOf<A, Time> | ((value: A) => Time);

interface Options<By> {
  /** A key that a row and its match must share, such as a currency. */
  readonly by?: By | undefined;
  /** The greatest age of a match, inclusive. For Dates it is in milliseconds. */
  readonly within?: number | undefined;
}

/**
 * Joins each row with the latest of `others` at or before its time, such as the exchange rate that
 * held at a sale. If there is no match, the new columns are `undefined`.
 *
 * @remarks
 * Times are numbers on both sides, or Dates on both. Neither input need be sorted. If several others
 * have the same time, the last one wins. A missing time or `by` never matches.
 *
 * The rows stream. Each run reads and sorts `others` once, at its first row, and holds them. A row then
 * takes O(log n).
 *
 * @param others - The other input. It is read once for each run, when the first element comes.
 * @param time - The time of a row: a property name or a function that gives a number or a Date.
 * @param otherTime - The time of one of the others.
 * @param columns - The columns to take from the match: a name, an array of names, or a record of
 * new names.
 * @param options - `by` is a key that both sides must share. `within` is the greatest age of a
 * match.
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
  const K extends TimeSelector<A>,
  const L extends TimeSelector<B>,
  const C extends Columns<B>,
  const By extends JoinKey<A | B>,
>(
  others: Iterable<B> & object,
  time: K,
  otherTime: L & CanMatch<A, K, B, L>,
  columns: C & NewColumns<A, B, C>,
  options?: Options<By & CanMatch<A, By, B, By>>,
): Operator<A, Extended<A, OrUndefined<Selected<B, C>>>>;
export function asOfJoin(
  others: Iterable<unknown>,
  time: unknown,
  otherTime: unknown,
  columns: unknown,
  options: Options<unknown> = {},
): Operator<unknown, unknown> {
  const view = viewOfOthers('asOfJoin', others);
  const timeOf = selectorOf('asOfJoin', time);
  const timeOfOther = selectorOf('asOfJoin', otherTime);
  const combine = joined('asOfJoin', selectorsByName('asOfJoin', columns));
  requireOptions('asOfJoin', options, ['by', 'within']);
  const { by, within = Infinity } = options;
  if (typeof within !== 'number' || !(within >= 0)) {
    fail('asOfJoin', 'within to be a number >= 0', within, RangeError);
  }
  const keyOf = by === undefined ? constant(0) : joinKeysOf('asOfJoin', by, by)[0];
  // Two functions may give one Date or array, which the second changes.
  const mayChange = typeof by === 'function' && typeof time === 'function';
  return lookUpOperator<OtherSide<Timelines>>('asOfJoin', {
    create: otherSide('asOfJoin', () => timelinesOf(view, keyOf, timeOfOther)),
    keyOf: both(pairOf, mayChange ? andThen(keyOf, copyOfKey) : keyOf, timeOf),
    find: (side, keyAndTime) => {
      const [key, selected] = keyAndTime as unknown[];
      const at = keptFor(side, selected);
      const timeline = find(side, key) as Timeline | undefined;
      return latestIn(indexIn(side), timeline, at, within);
    },
    combine,
    release: requireSharedKind,
  });
}
