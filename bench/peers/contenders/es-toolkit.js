import { mapValues, sum as total, sumBy } from 'es-toolkit';
import { countBy, filter, flatMap, groupBy, map, orderBy, pipe, take, uniqBy } from 'es-toolkit/fp';
import * as c from '../callbacks.js';

const worst = group => pipe(group, orderBy([c.delayOf], ['desc']), take(3));
const byOrigin = (xs, summarize) => mapValues(pipe(xs, groupBy(c.originOf)), summarize);

export const sum = xs => pipe(xs, filter(c.isLate), map(c.distanceOf), total);
export const five = xs =>
  pipe(
    xs,
    filter(c.isLong),
    map(c.toLeg),
    filter(c.isOffSchedule),
    map(c.secondsOf),
    filter(c.isUnderTwoHours),
  );
export const count = xs => pipe(xs, flatMap(c.airportsOf), countBy(c.identity));
export const early = xs => pipe(xs, filter(c.isVeryLate), map(c.originOf), take(100));
export const distinct = xs => pipe(xs, uniqBy(c.dateOf));
export const top = xs => byOrigin(xs, worst);
export const aggregates = xs =>
  byOrigin(xs, g => ({ count: g.length, miles: sumBy(g, c.distanceOf), worst: worst(g) }));
export const generator = sum;
export const ten = xs => pipe(xs, filter(c.isLate), map(c.distanceOf));
export const loop = xs => c.loopOver(ten(xs));
