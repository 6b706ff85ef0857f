import * as R from 'remeda';
import * as c from '../callbacks.js';

const worst = group =>
  R.pipe(
    group,
    R.takeFirstBy(3, [c.delayOf, 'desc'], f => f.id),
    R.sortBy([c.delayOf, 'desc'], f => f.id),
  );

export const sum = xs => R.pipe(xs, R.filter(c.isLate), R.map(c.distanceOf), R.sum());
export const five = xs =>
  R.pipe(
    xs,
    R.filter(c.isLong),
    R.map(c.toLeg),
    R.filter(c.isOffSchedule),
    R.map(c.secondsOf),
    R.filter(c.isUnderTwoHours),
  );
export const count = xs => R.pipe(xs, R.flatMap(c.airportsOf), R.countBy(c.identity));
export const early = xs => R.pipe(xs, R.filter(c.isVeryLate), R.map(c.originOf), R.take(100));
export const distinct = xs => R.pipe(xs, R.uniqueBy(c.dateOf));
export const top = xs => R.pipe(xs, R.groupBy(c.originOf), R.mapValues(worst));
export const aggregates = xs =>
  R.pipe(
    xs,
    R.groupBy(c.originOf),
    R.mapValues(g => ({ count: g.length, miles: R.sumBy(g, c.distanceOf), worst: worst(g) })),
  );
export const generator = sum;
export const ten = xs => R.pipe(xs, R.filter(c.isLate), R.map(c.distanceOf));
export const loop = xs => c.loopOver(ten(xs));
