import * as c from '../callbacks.js';

// Map.groupBy, which Node 20 lacks.
function byOrigin(xs, summarize) {
  const groups = new Map();
  xs.forEach(f => (groups.get(f.origin) ?? groups.set(f.origin, []).get(f.origin)).push(f));
  return new Map([...groups].map(([origin, group]) => [origin, summarize(group)]));
}
const worst = group => group.sort(c.byDelayDescending).slice(0, 3);

export const sum = xs => xs.filter(c.isLate).map(c.distanceOf).reduce(c.add, 0);
export const five = xs =>
  xs
    .filter(c.isLong)
    .map(c.toLeg)
    .filter(c.isOffSchedule)
    .map(c.secondsOf)
    .filter(c.isUnderTwoHours);
export const count = xs => xs.flatMap(c.airportsOf).reduce(c.tally, new Map());
export const early = xs => xs.filter(c.isVeryLate).slice(0, 100).map(c.originOf);
export const distinct = (xs, seen = new Set()) =>
  xs.filter(f => !seen.has(f.date) && seen.add(f.date));
export const top = xs => byOrigin(xs, worst);
export const aggregates = xs =>
  byOrigin(xs, g => ({
    count: g.length,
    miles: g.map(c.distanceOf).reduce(c.add, 0),
    worst: worst(g),
  }));
export const generator = xs => sum([...xs]);
export const ten = xs => xs.filter(c.isLate).map(c.distanceOf);
export const loop = xs => c.loopOver(ten(xs));
