import * as L from 'lfi';
import * as c from '../callbacks.js';

const worst = () => L.mapReducer(group => group.sort(c.byDelayDescending).slice(0, 3), L.toArray());
const miles = () => ({ create: () => 0, add: (total, f) => total + f.distance });
const byOrigin = (xs, reducer) =>
  L.pipe(
    xs,
    L.map(f => [f.origin, f]),
    L.reduce(L.toGrouped(reducer, L.toMap())),
  );
const distances = xs => L.pipe(xs, L.filter(c.isLate), L.map(c.distanceOf));

export const sum = xs => L.sum(distances(xs));
export const five = xs =>
  L.pipe(
    xs,
    L.filter(c.isLong),
    L.map(c.toLeg),
    L.filter(c.isOffSchedule),
    L.map(c.secondsOf),
    L.filter(c.isUnderTwoHours),
    L.reduce(L.toArray()),
  );
export const count = xs =>
  L.pipe(
    xs,
    L.flatMap(c.airportsOf),
    L.map(airport => [airport, airport]),
    L.reduce(L.toGrouped(L.toCount(), L.toMap())),
  );
export const early = xs =>
  L.pipe(xs, L.filter(c.isVeryLate), L.map(c.originOf), L.take(100), L.reduce(L.toArray()));
export const distinct = xs => L.pipe(xs, L.uniqueBy(c.dateOf), L.reduce(L.toArray()));
export const top = xs => byOrigin(xs, worst());
export const aggregates = xs =>
  byOrigin(xs, L.toMultiple({ count: L.toCount(), miles: miles(), worst: worst() }));
export const generator = sum;
export const loop = xs => c.loopOver(distances(xs));
export const ten = xs => L.reduce(L.toArray(), distances(xs));
