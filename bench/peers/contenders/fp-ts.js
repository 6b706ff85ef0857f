import { pipe } from 'fp-ts/lib/function.js';
import * as N from 'fp-ts/lib/number.js';
import * as Ord from 'fp-ts/lib/Ord.js';
import * as A from 'fp-ts/lib/ReadonlyArray.js';
import * as NEA from 'fp-ts/lib/ReadonlyNonEmptyArray.js';
import * as R from 'fp-ts/lib/ReadonlyRecord.js';
import * as c from '../callbacks.js';

const worstFirst = Ord.reverse(Ord.contramap(c.delayOf)(N.Ord));
const worst = group => pipe(group, A.sort(worstFirst), A.takeLeft(3));

export const sum = xs => pipe(xs, A.filter(c.isLate), A.map(c.distanceOf), A.reduce(0, c.add));
export const five = xs =>
  pipe(
    xs,
    A.filter(c.isLong),
    A.map(c.toLeg),
    A.filter(c.isOffSchedule),
    A.map(c.secondsOf),
    A.filter(c.isUnderTwoHours),
  );
export const count = xs => pipe(xs, A.flatMap(c.airportsOf), A.reduce(new Map(), c.tally));
export const early = xs => pipe(xs, A.filter(c.isVeryLate), A.takeLeft(100), A.map(c.originOf));
// Its own `uniq` is quadratic, and takes seconds here.
export const distinct = (xs, seen = new Set()) =>
  pipe(
    xs,
    A.filter(f => !seen.has(f.date) && seen.add(f.date)),
  );
export const top = xs => pipe(xs, NEA.groupBy(c.originOf), R.map(worst));
export const aggregates = xs =>
  pipe(
    xs,
    NEA.groupBy(c.originOf),
    R.map(g => ({
      count: g.length,
      miles: pipe(g, A.foldMap(N.MonoidSum)(c.distanceOf)),
      worst: worst(g),
    })),
  );
export const generator = xs => sum([...xs]);
export const ten = xs => pipe(xs, A.filter(c.isLate), A.map(c.distanceOf));
export const loop = xs => c.loopOver(ten(xs));
