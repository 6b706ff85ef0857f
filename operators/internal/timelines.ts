// The index of `asOfJoin`: for each key, the others in order of time.
import { END } from '../../src/kernel/end.js';
import { sink } from '../../src/kernel/fold.js';
import { push } from '../../src/kernel/push.js';
import type { View } from '../../src/kernel/view.js';
import { isDate, isMissing } from '../../src/keys/kinds.js';
import { emptyTable, obtain, valuesOf, type Table } from '../../src/keys/table.js';
import { isIncomplete } from '../../src/rows/kindCheck.js';
import { fail } from '../../src/support/checks.js';
import { compareDistance } from '../../src/support/distance.js';
import { mergeSort } from '../../src/support/mergeSort.js';
import type { Step } from '../../src/types/steps.js';

export interface Timeline {
  times: number[];
  others: unknown[];
  /** How many of the times were at or before the one that was looked up last. */
  count: number;
}

export interface Timelines {
  readonly byKey: Table<Timeline>;
  /** What the first time was. A number says nothing of its unit, so it is never compared with a Date. */
  kind: 'number' | 'Date' | undefined;
}

export function timelinesOf(
  others: View,
  keyOf: Step<unknown, unknown>,
  timeOf: Step<unknown, unknown>,
): Timelines {
  const create = (): Timelines => ({ byKey: emptyTable('asOfJoin'), kind: undefined });
  const add = (timelines: Timelines, other: unknown): boolean => {
    const key = keyOf(other);
    if (isIncomplete(key)) return false;
    const timeline = obtain(timelines.byKey, key, emptyTimeline);
    const time = numberOf(timelines, timeOf(other));
    if (!Number.isNaN(time)) {
      timeline.times.push(time);
      timeline.others.push(other);
    }
    return false;
  };
  const timelines = push(others, sink(create, add)) as Timelines;
  for (const timeline of valuesOf(timelines.byKey)) sort(timeline);
  return timelines;
}

const emptyTimeline = (): Timeline => ({ times: [], others: [], count: 0 });

function sort(timeline: Timeline): void {
  const { times, others } = timeline;
  if (times.every((time, i) => i === 0 || times[i - 1] <= time)) return;
  const order = mergeSort([...times.keys()], [...times], (a, b) =>
    a === b ? 0 : (a as number) - (b as number),
  );
  timeline.times = order.map(i => times[i]);
  timeline.others = order.map(i => others[i]);
}

/** A time as a number, which is NaN if it is missing. */
function numberOf(timelines: Timelines, time: unknown): number {
  if (isMissing(time) || time !== time) return NaN;
  const kind = typeof time === 'number' ? 'number' : isDate(time) ? 'Date' : undefined;
  if (kind === undefined) fail('asOfJoin', 'a time that is a number or a Date', time);
  if (kind !== (timelines.kind ??= kind)) {
    fail('asOfJoin', `a time that is a ${timelines.kind}, as the first was`, time);
  }
  return kind === 'number' ? (time as number) : (time as Date).getTime();
}

/** The last of a timeline's others at or before a time, or `END` if there is none `within` that age. */
export function latestIn(
  timelines: Timelines,
  timeline: Timeline | undefined,
  at: unknown,
  within: number,
): unknown {
  const time = numberOf(timelines, at);
  if (timeline === undefined) return END;
  const { times, others } = timeline;
  const count = (timeline.count = countUpTo(times, time, timeline.count));
  if (count === 0) return END;
  const isTooOld = within !== Infinity && compareDistance(times[count - 1], time, within) > 0;
  return isTooOld ? END : others[count - 1];
}

/** How many of the times are at or before one. Rows mostly come in order, so it looks just after a `guess` first. */
function countUpTo(times: readonly number[], time: number, guess: number): number {
  let low = guess > 0 && times[guess - 1] <= time ? guess : 0;
  let high = guess + 1 < times.length && times[guess + 1] > time ? guess + 1 : times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}
