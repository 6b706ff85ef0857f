import _ from 'lodash';
import * as c from '../callbacks.js';

const worst = group => _.take(_.orderBy(group, c.delayOf, 'desc'), 3);

// Chains get lodash's shortcut fusion, which pays on large arrays only.
export const sum = xs => _(xs).filter(c.isLate).map(c.distanceOf).sum();
export const five = xs =>
  _(xs)
    .filter(c.isLong)
    .map(c.toLeg)
    .filter(c.isOffSchedule)
    .map(c.secondsOf)
    .filter(c.isUnderTwoHours)
    .value();
export const count = xs => _(xs).flatMap(c.airportsOf).countBy().value();
export const early = xs => _(xs).filter(c.isVeryLate).map(c.originOf).take(100).value();
export const distinct = xs => _.uniqBy(xs, c.dateOf);
export const top = xs => _(xs).groupBy(c.originOf).mapValues(worst).value();
export const aggregates = xs =>
  _(xs)
    .groupBy(c.originOf)
    .mapValues(g => ({ count: g.length, miles: _.sumBy(g, c.distanceOf), worst: worst(g) }))
    .value();
export const generator = xs => sum([...xs]);
export const ten = xs => _.map(_.filter(xs, c.isLate), c.distanceOf);
export const loop = xs => c.loopOver(ten(xs));
