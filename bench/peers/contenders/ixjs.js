import { count as size, from, reduce, sum as total, toArray } from 'ix/iterable';
import { filter, flatMap, groupBy, map, orderByDescending, take } from 'ix/iterable/operators';
import * as c from '../callbacks.js';

const worst = group => toArray(group.pipe(orderByDescending(c.delayOf), take(3)));
const byOrigin = (xs, summarize) =>
  new Map(
    from(xs).pipe(
      groupBy(c.originOf),
      map(group => [group.key, summarize(group)]),
    ),
  );
const distances = xs => from(xs).pipe(filter(c.isLate), map(c.distanceOf));

export const sum = xs => total(distances(xs));
export const five = xs =>
  toArray(
    from(xs).pipe(
      filter(c.isLong),
      map(c.toLeg),
      filter(c.isOffSchedule),
      map(c.secondsOf),
      filter(c.isUnderTwoHours),
    ),
  );
export const count = xs =>
  reduce(from(xs).pipe(flatMap(c.airportsOf)), { callback: c.tally, seed: new Map() });
export const early = xs => toArray(from(xs).pipe(filter(c.isVeryLate), map(c.originOf), take(100)));
// Its own `distinct` is quadratic, and takes seconds here.
export const distinct = (xs, seen = new Set()) =>
  toArray(from(xs).pipe(filter(f => !seen.has(f.date) && seen.add(f.date))));
export const top = xs => byOrigin(xs, worst);
export const aggregates = xs =>
  byOrigin(xs, g => ({
    count: size(g),
    miles: total(g, { selector: c.distanceOf }),
    worst: worst(g),
  }));
export const generator = sum;
export const loop = xs => c.loopOver(distances(xs));
export const ten = xs => toArray(distances(xs));
