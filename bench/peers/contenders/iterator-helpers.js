import * as c from '../callbacks.js';

const distances = xs => Iterator.from(xs).filter(c.isLate).map(c.distanceOf);

export const sum = xs => distances(xs).reduce(c.add, 0);
export const five = xs =>
  xs
    .values()
    .filter(c.isLong)
    .map(c.toLeg)
    .filter(c.isOffSchedule)
    .map(c.secondsOf)
    .filter(c.isUnderTwoHours)
    .toArray();
export const count = xs => xs.values().flatMap(c.airportsOf).reduce(c.tally, new Map());
export const early = xs => xs.values().filter(c.isVeryLate).map(c.originOf).take(100).toArray();
export const distinct = (xs, seen = new Set()) =>
  xs
    .values()
    .filter(f => !seen.has(f.date) && seen.add(f.date))
    .toArray();
export const generator = sum;
export const loop = xs => c.loopOver(distances(xs));
export const ten = xs => distances(xs).toArray();
