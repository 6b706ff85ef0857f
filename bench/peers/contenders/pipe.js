import {
  counting,
  distinctBy,
  filter,
  flatMap,
  groupingBy,
  map,
  pipe,
  summing,
  take,
  teeing,
  toArray,
  top as greatest,
} from '../../../dist/server.js';
import * as c from '../callbacks.js';

export const sum = xs => pipe(xs, filter(c.isLate), map(c.distanceOf), summing());
export const five = xs =>
  pipe(
    xs,
    filter(c.isLong),
    map(c.toLeg),
    filter(c.isOffSchedule),
    map(c.secondsOf),
    filter(c.isUnderTwoHours),
    toArray(),
  );
export const count = xs => pipe(xs, flatMap(c.airportsOf), groupingBy(c.identity, counting()));
export const early = xs => pipe(xs, filter(c.isVeryLate), map(c.originOf), take(100), toArray());
export const distinct = xs => pipe(xs, distinctBy(c.dateOf), toArray());
export const top = xs => pipe(xs, groupingBy(c.originOf, greatest(3, c.delayOf)));
export const aggregates = xs =>
  pipe(
    xs,
    groupingBy(
      c.originOf,
      teeing({ count: counting(), miles: summing(c.distanceOf), worst: greatest(3, c.delayOf) }),
    ),
  );
export const generator = sum;
export const loop = xs => c.loopOver(pipe(xs, filter(c.isLate), map(c.distanceOf)));
export const ten = xs => pipe(xs, filter(c.isLate), map(c.distanceOf), toArray());
