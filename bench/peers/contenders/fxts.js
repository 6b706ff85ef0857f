import * as F from '@fxts/core';
import * as c from '../callbacks.js';

const worst = group => F.pipe(group, F.sort(c.byDelayDescending), F.take(3), F.toArray);
const byOrigin = (xs, summarize) =>
  F.pipe(
    xs,
    F.groupBy(c.originOf),
    F.entries,
    F.map(([origin, group]) => [origin, summarize(group)]),
    F.fromEntries,
  );

export const sum = xs => F.pipe(xs, F.filter(c.isLate), F.map(c.distanceOf), F.sum);
export const five = xs =>
  F.pipe(
    xs,
    F.filter(c.isLong),
    F.map(c.toLeg),
    F.filter(c.isOffSchedule),
    F.map(c.secondsOf),
    F.filter(c.isUnderTwoHours),
    F.toArray,
  );
export const count = xs => F.pipe(xs, F.flatMap(c.airportsOf), F.countBy(c.identity));
export const early = xs =>
  F.pipe(xs, F.filter(c.isVeryLate), F.map(c.originOf), F.take(100), F.toArray);
export const distinct = xs => F.pipe(xs, F.uniqBy(c.dateOf), F.toArray);
export const top = xs => byOrigin(xs, worst);
export const aggregates = xs =>
  byOrigin(xs, g => ({ count: g.length, miles: F.sum(F.map(c.distanceOf, g)), worst: worst(g) }));
export const generator = sum;
export const loop = xs => c.loopOver(F.pipe(xs, F.filter(c.isLate), F.map(c.distanceOf)));
export const ten = xs => F.pipe(xs, F.filter(c.isLate), F.map(c.distanceOf), F.toArray);
