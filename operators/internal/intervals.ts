// The index of `rangeJoin`: for each key, an interval tree. The intervals are in order of their starts, and the
// one in the middle of each stretch knows the latest end in that stretch.
import { END } from '../../src/kernel/end.js';
import type { View } from '../../src/kernel/view.js';
import type { Step } from '../../src/types/steps.js';
import { orderedIndex, Scale, type Ordered } from './ordinals.js';

interface Interval {
  /** `undefined` is open, at either end. */
  readonly from: unknown;
  readonly to: unknown;
  readonly other: unknown;
  /** Its position among the others. */
  readonly turn: number;
  /** The latest `to` of the stretch that it is the middle of. */
  reach: unknown;
}

export interface Intervals {
  all: Interval[];
}

export const intervalsOf = (
  others: View,
  keyOf: Step<unknown, unknown>,
  [fromOf, toOf]: Step<unknown, unknown>[],
): Ordered<Intervals> =>
  orderedIndex<Intervals>('rangeJoin', others, keyOf, {
    create: () => ({ all: [] }),
    add: ({ all }, other, scale) => {
      const from = scale.ordinalOf(fromOf(other));
      const to = scale.ordinalOf(toOf(other));
      all.push({ from, to, other, turn: all.length, reach: to });
    },
    finish: (intervals, scale) => {
      const [open, rest] = [true, false].map(isOpen =>
        intervals.all.filter(({ from }) => (from === undefined) === isOpen),
      );
      intervals.all = [...open, ...scale.orderOf(rest.map(({ from }) => from)).map(at => rest[at])];
      setReaches(intervals.all, 0, intervals.all.length, scale);
    },
  });

/** Gives the middle of a stretch, if that is not empty. */
function setReaches(
  all: readonly Interval[],
  low: number,
  high: number,
  scale: Scale,
): Interval | undefined {
  if (low === high) return undefined;
  const middle = (low + high) >>> 1;
  const own = all[middle];
  for (const half of [
    setReaches(all, low, middle, scale),
    setReaches(all, middle + 1, high, scale),
  ]) {
    if (!half || own.reach === undefined) continue;
    if (half.reach === undefined || scale.isBefore(own.reach, half.reach)) own.reach = half.reach;
  }
  return own;
}

/** Gives the function that finds the others whose intervals hold a point, in their own order, or `END`. */
export function containingFinder(
  isClosed: boolean,
): (intervals: Intervals, point: unknown, scale: Scale) => unknown {
  const reaches = (to: unknown, point: unknown, scale: Scale): boolean =>
    to === undefined || (isClosed ? !scale.isBefore(to, point) : scale.isBefore(point, to));
  const search = (
    all: readonly Interval[],
    low: number,
    high: number,
    point: unknown,
    scale: Scale,
    found: Interval[],
  ): void => {
    while (low < high) {
      const middle = (low + high) >>> 1;
      const interval = all[middle];
      if (!reaches(interval.reach, point, scale)) return;
      if (interval.from !== undefined && scale.isBefore(point, interval.from)) {
        high = middle;
        continue;
      }
      search(all, low, middle, point, scale, found);
      if (reaches(interval.to, point, scale)) found.push(interval);
      low = middle + 1;
    }
  };
  return ({ all }, point, scale) => {
    const found: Interval[] = [];
    search(all, 0, all.length, point, scale, found);
    if (found.length > 1) found.sort((a, b) => a.turn - b.turn);
    return found.length ? found.map(({ other }) => other) : END;
  };
}
