// The index of `asOfJoin`: for each key, the others in order of time.
import { END } from '../../src/kernel/end.js';
import type { View } from '../../src/kernel/view.js';
import { fail } from '../../src/support/checks.js';
import { compareDistance } from '../../src/support/distance.js';
import type { Step } from '../../src/types/steps.js';
import { orderedIndex, Scale, type Ordered } from './ordinals.js';

export interface Timeline {
  times: unknown[];
  others: unknown[];
  /** Where among the times the latest look-up fell. */
  place: number;
}

export const timelinesOf = (
  others: View,
  keyOf: Step<unknown, unknown>,
  timeOf: Step<unknown, unknown>,
): Ordered<Timeline> =>
  orderedIndex<Timeline>('asOfJoin', others, keyOf, {
    create: () => ({ times: [], others: [], place: 0 }),
    add: (timeline, other, scale) => {
      const time = scale.ordinalOf(timeOf(other));
      if (time === undefined) return;
      timeline.times.push(time);
      timeline.others.push(other);
    },
    finish: (timeline, scale) => {
      const { times, others } = timeline;
      if (times.every((time, i) => i === 0 || !scale.isBefore(time, times[i - 1]))) return;
      const order = scale.orderOf(times);
      timeline.times = order.map(i => times[i]);
      timeline.others = order.map(i => others[i]);
    },
  });

/** Gives the function that finds the nearest of a timeline's others on one side of a time, or `END`. */
export const nearestFinder =
  (isForward: boolean, isStrict: boolean, within: number) =>
  (timeline: Timeline, time: unknown, scale: Scale): unknown => {
    const { times, others } = timeline;
    timeline.place = scale.countBefore(times, time, isForward === isStrict, timeline.place);
    const at = isForward ? timeline.place : timeline.place - 1;
    if (within !== Infinity && typeof time !== 'number') {
      fail('asOfJoin', 'a number or a Date as the time, to go with within', time);
    }
    if (at < 0 || at === times.length) return END;
    if (within === Infinity) return others[at];
    const [match, own] = [Number(times[at]), time as number];
    const excess = isForward
      ? compareDistance(own, match, within)
      : compareDistance(match, own, within);
    return excess > 0 ? END : others[at];
  };
