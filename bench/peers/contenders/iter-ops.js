import {
  distinct as distinctBy,
  filter,
  flatMap,
  map,
  pipeSync,
  reduce,
  take,
  toArray,
} from 'iter-ops';
import * as c from '../callbacks.js';

export const sum = xs => pipeSync(xs, filter(c.isLate), map(c.distanceOf), reduce(c.add, 0)).first;
export const five = xs =>
  pipeSync(
    xs,
    filter(c.isLong),
    map(c.toLeg),
    filter(c.isOffSchedule),
    map(c.secondsOf),
    filter(c.isUnderTwoHours),
    toArray(),
  ).first;
export const count = xs => pipeSync(xs, flatMap(c.airportsOf), reduce(c.tally, new Map())).first;
export const early = xs =>
  pipeSync(xs, filter(c.isVeryLate), map(c.originOf), take(100), toArray()).first;
export const distinct = xs => pipeSync(xs, distinctBy(c.dateOf), toArray()).first;
export const generator = sum;
export const loop = xs => c.loopOver(pipeSync(xs, filter(c.isLate), map(c.distanceOf)));
export const ten = xs => pipeSync(xs, filter(c.isLate), map(c.distanceOf), toArray()).first;
