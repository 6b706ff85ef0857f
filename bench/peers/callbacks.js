// Every library gets the same callbacks, so the difference in time is the library's own.
export const isLate = f => f.delay > 0;
export const isVeryLate = f => f.delay > 180;
export const isLong = f => f.distance > 300;
export const distanceOf = f => f.distance;
export const delayOf = f => f.delay;
export const dateOf = f => f.date;
export const originOf = f => f.origin;
export const airportsOf = f => [f.origin, f.destination];
export const toLeg = f => ({ miles: f.distance, minutes: f.delay });
export const isOffSchedule = leg => leg.minutes !== 0;
export const secondsOf = leg => leg.minutes * 60;
export const isUnderTwoHours = seconds => seconds < 7200;
export const identity = value => value;
export const add = (a, b) => a + b;
export const byDelayDescending = (a, b) => b.delay - a.delay;
export const tally = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);

/** The consumer of the `for…of` workload. */
export function loopOver(numbers) {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}
