import { compile } from '../../../dist/compile.js';
import {
  counting,
  distinctBy,
  filter,
  flatMap,
  groupingBy,
  map,
  summing,
  take,
  teeing,
  toArray,
  top as greatest,
} from '../../../dist/server.js';
import * as c from '../callbacks.js';

// `compile` ends in a collector and is built once, so it has no entry for `for…of` or for a fresh
// pipeline.
export const sum = compile(filter(c.isLate), map(c.distanceOf), summing());
export const five = compile(
  filter(c.isLong),
  map(c.toLeg),
  filter(c.isOffSchedule),
  map(c.secondsOf),
  filter(c.isUnderTwoHours),
  toArray(),
);
export const count = compile(flatMap(c.airportsOf), groupingBy(c.identity, counting()));
export const early = compile(filter(c.isVeryLate), map(c.originOf), take(100), toArray());
export const distinct = compile(distinctBy(c.dateOf), toArray());
export const top = compile(groupingBy(c.originOf, greatest(3, c.delayOf)));
export const aggregates = compile(
  groupingBy(
    c.originOf,
    teeing({ count: counting(), miles: summing(c.distanceOf), worst: greatest(3, c.delayOf) }),
  ),
);
export const generator = sum;
