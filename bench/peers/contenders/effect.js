import * as A from 'effect/Array';
import { pipe } from 'effect/Function';
import * as I from 'effect/Iterable';
import * as Order from 'effect/Order';
import * as Record from 'effect/Record';
import * as c from '../callbacks.js';

const worstFirst = Order.flip(Order.mapInput(Order.Number, c.delayOf));
const worst = group => pipe(group, A.sort(worstFirst), A.take(3));
const distances = xs => pipe(xs, I.filter(c.isLate), I.map(c.distanceOf));

export const sum = xs => pipe(distances(xs), I.reduce(0, c.add));
export const five = xs =>
  pipe(
    xs,
    I.filter(c.isLong),
    I.map(c.toLeg),
    I.filter(c.isOffSchedule),
    I.map(c.secondsOf),
    I.filter(c.isUnderTwoHours),
    A.fromIterable,
  );
export const count = xs => pipe(xs, I.flatMap(c.airportsOf), I.reduce(new Map(), c.tally));
export const early = xs =>
  pipe(xs, I.filter(c.isVeryLate), I.map(c.originOf), I.take(100), A.fromIterable);
// It has no distinct by key.
export const distinct = (xs, seen = new Set()) =>
  pipe(
    xs,
    I.filter(f => !seen.has(f.date) && seen.add(f.date)),
    A.fromIterable,
  );
export const top = xs => pipe(xs, I.groupBy(c.originOf), Record.map(worst));
export const aggregates = xs =>
  pipe(
    xs,
    I.groupBy(c.originOf),
    Record.map(g => ({
      count: g.length,
      miles: A.reduce(g, 0, (miles, f) => miles + f.distance),
      worst: worst(g),
    })),
  );
export const generator = sum;
export const loop = xs => c.loopOver(distances(xs));
export const ten = xs => A.fromIterable(distances(xs));
