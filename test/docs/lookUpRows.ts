/*
 * The rows of docs/from-javascript.md, under their cells for millrace, as each library spells them. All must agree on `input`,
 * which is `NUMBERS` by default. On `edge`, those that the row's last cell names must differ, and no other.
 */
// Node 20 lacks it.
import 'core-js/es/object/group-by.js';
import * as d3 from 'd3-array';
import * as E from 'fp-ts/lib/Either.js';
import * as F from 'fp-ts/lib/function.js';
import { concatAll } from 'fp-ts/lib/Monoid.js';
import * as N from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import * as P from 'fp-ts/lib/Predicate.js';
import * as A from 'fp-ts/lib/ReadonlyArray.js';
import { groupBy } from 'fp-ts/lib/ReadonlyNonEmptyArray.js';
import { fromEntries, toEntries } from 'fp-ts/lib/ReadonlyRecord.js';
import * as S from 'fp-ts/lib/string.js';
import _ from 'lodash';
import * as m from 'millrace';
import * as R from 'remeda';
import { ascending, half, isEven, pair } from '../contract/vocabulary.js';

export const NUMBERS = [3, 1, 4, 1, 5, 9];

const each = (xs, ...steps) => steps.map(step => step(xs));
const on = xs => test => xs.map(x => test(x));
const sorted = xs => [...xs].sort(ascending);
const lengthOf = xs => xs.length;
const isOdd = n => !isEven(n);
const isBig = n => n > 3;
const plus = (a, b) => a + b;
const both = (a, b) => [a, b];
const byHalf = { equals: (a, b) => half(a) === half(b) };

export const rows = {
  '`pipe`, `flow`': {
    millrace: xs => m.pipe(xs, m.flow(lengthOf, half)),
    lodash: xs => _.flow(lengthOf, half)(xs),
    remeda: xs => R.pipe(xs, R.piped(lengthOf, half)),
    'fp-ts': xs => F.pipe(xs, F.flow(lengthOf, half)),
  },
  '`map`, `filter`, `flatMap`': {
    native: xs => [xs.map(half), xs.filter(isEven), xs.flatMap(pair)],
    millrace: xs => each(xs, m.map(half), m.filter(isEven), m.flatMap(pair)),
    lodash: xs => [_.map(xs, half), _.filter(xs, isEven), _.flatMap(xs, pair)],
    remeda: xs => [R.map(xs, half), R.filter(xs, isEven), R.flatMap(xs, pair)],
    'fp-ts': xs => each(xs, A.map(half), A.filter(isEven), A.flatMap(pair)),
    d3: xs => [d3.map(xs, half), d3.filter(xs, isEven), xs.flatMap(pair)],
  },
  '`reject`': {
    millrace: xs => m.reject(isEven)(xs),
    lodash: xs => _.reject(xs, isEven),
  },
  "`filterBy('key', value)`": {
    input: [{ a: 1 }, { a: 2 }],
    edge: [{ a: { b: 1 } }, { a: { b: 1, c: 2 } }],
    millrace: xs => m.filterBy('a', xs[0].a)(xs),
    lodash: xs => _.filter(xs, ['a', xs[0].a]),
  },
  '`filterBy(x => x.a.b, value)`': {
    input: [{ a: { b: 1 } }, { a: { b: 2 } }],
    edge: [{}],
    millrace: xs => m.filterBy(x => x.a.b, 1)(xs),
    lodash: xs => _.filter(xs, ['a.b', 1]),
  },
  '`filter(isNonNullish)`': {
    input: [0, null, undefined, NaN],
    native: xs => xs.filter(x => x != null),
    millrace: xs => m.filter(m.isNonNullish)(xs),
    lodash: xs => _.reject(xs, _.isNil),
    remeda: xs => R.filter(xs, R.isNonNullish),
  },
  '`filter(isTruthy)`': {
    input: [0, '', null, NaN, 1],
    native: xs => xs.filter(Boolean),
    millrace: xs => m.filter(m.isTruthy)(xs),
    lodash: xs => _.compact(xs),
    remeda: xs => R.filter(xs, R.isTruthy),
  },
  '`filterMap`, `mapNonNullish`': {
    input: [0, null],
    millrace: xs =>
      each(
        xs,
        m.filterMap(O.fromNullable),
        m.mapNonNullish(x => x),
      ),
    'fp-ts': xs => each(xs, A.filterMap(O.fromNullable), A.filterMap(O.fromNullable)),
  },
  '`flatten`': {
    input: [[1], [], [2, [3]]],
    native: xs => xs.flat(),
    millrace: xs => m.flatten()(xs),
    lodash: xs => _.flatten(xs),
    remeda: xs => R.flat(xs),
    'fp-ts': xs => A.flatten(xs),
    d3: xs => d3.merge(xs),
  },
  '`indexed`': {
    native: xs => xs.entries(),
    millrace: xs => m.indexed()(xs),
    lodash: xs => _.map(xs, (x, i) => [i, x]),
    remeda: xs => R.map(xs, (x, i) => [i, x]),
    'fp-ts': xs => A.mapWithIndex(both)(xs),
    d3: xs => d3.map(xs, (x, i) => [i, x]),
  },
  '`take`, `drop`': {
    edge: [-1],
    native: xs => [xs.slice(0, xs[0]), xs.slice(xs[0])],
    millrace: xs => each(xs, m.take(xs[0]), m.drop(xs[0])),
    lodash: xs => [_.take(xs, xs[0]), _.drop(xs, xs[0])],
    remeda: xs => [R.take(xs, xs[0]), R.drop(xs, xs[0])],
    'fp-ts': xs => each(xs, A.takeLeft(xs[0]), A.dropLeft(xs[0])),
  },
  '`takeLast`, `dropLast`': {
    native: xs => [xs.slice(-2), xs.slice(0, -2)],
    millrace: xs => each(xs, m.takeLast(2), m.dropLast(2)),
    lodash: xs => [_.takeRight(xs, 2), _.dropRight(xs, 2)],
    remeda: xs => [R.takeLast(xs, 2), R.dropLast(xs, 2)],
    'fp-ts': xs => each(xs, A.takeRight(2), A.dropRight(2)),
  },
  '`takeWhile`, `dropWhile`': {
    millrace: xs => each(xs, m.takeWhile(isOdd), m.dropWhile(isOdd)),
    lodash: xs => [_.takeWhile(xs, isOdd), _.dropWhile(xs, isOdd)],
    remeda: xs => [R.takeWhile(xs, isOdd), R.dropWhile(xs, isOdd)],
    'fp-ts': xs => each(xs, A.takeLeftWhile(isOdd), A.dropLeftWhile(isOdd)),
  },
  '`distinct`, `distinctBy`': {
    edge: [[1], [1]],
    native: xs => [new Set(xs), new Set(xs)],
    millrace: xs =>
      each(
        xs,
        m.distinct(),
        m.distinctBy(x => x),
      ),
    lodash: xs => [_.uniq(xs), _.uniqBy(xs, x => x)],
    remeda: xs => [R.unique(xs), R.uniqueBy(xs, x => x)],
  },
  '`distinctWith`': {
    millrace: xs => m.distinctWith(byHalf)(xs),
    lodash: xs => _.uniqWith(xs, byHalf.equals),
    remeda: xs => R.uniqueWith(xs, byHalf.equals),
    'fp-ts': xs => A.uniq(byHalf)(xs),
  },
  '`differenceBy`': {
    input: [2, 3],
    edge: [2, 2, 3],
    millrace: xs => m.differenceBy([3], x => x)(xs),
    lodash: xs => _.differenceBy(xs, [3], x => x),
    'fp-ts': xs => A.difference(N.Eq)([3])(xs),
    d3: xs => d3.difference(xs, [3]),
  },
  '`intersectionBy`': {
    edge: [3, 3],
    millrace: xs => m.intersectionBy([3], x => x)(xs),
    lodash: xs => _.intersectionBy(xs, [3], x => x),
    'fp-ts': xs => A.intersection(N.Eq)([3])(xs),
    d3: xs => d3.intersection(xs, [3]),
  },
  '`sortBy(desc(f), g)`': {
    edge: [1, null, -1],
    millrace: xs =>
      m.sortBy(
        m.desc(x => x),
        half,
      )(xs),
    lodash: xs => _.orderBy(xs, [x => x, half], ['desc', 'asc']),
    remeda: xs => R.sortBy(xs, [x => x, 'desc'], half),
  },
  '`sort`': {
    edge: [1, null, -1],
    native: xs => xs.sort((a, b) => a - b),
    millrace: xs => m.sort()(xs),
    lodash: xs => _.sortBy(xs),
    remeda: xs => R.sortBy(xs, R.identity()),
    'fp-ts': xs => A.sort(N.Ord)(xs),
    d3: xs => d3.sort(xs),
  },
  '`chunk`': {
    millrace: xs => m.chunk(4)(xs),
    lodash: xs => _.chunk(xs, 4),
    remeda: xs => R.chunk(xs, 4),
    'fp-ts': xs => A.chunksOf(4)(xs),
  },
  '`pairwise`': {
    millrace: xs => m.pairwise()(xs),
    d3: xs => d3.pairs(xs),
  },
  '`scan(initial, f)`': {
    input: null,
    edge: NUMBERS,
    millrace: xs => m.scan(0, plus)(xs),
    remeda: xs => R.mapWithFeedback(xs, plus, 0),
    'fp-ts': xs => A.scanLeft(0, plus)(xs),
    d3: xs => d3.cumsum(xs),
  },
  '`concatWith`': {
    native: xs => xs.concat([7]),
    millrace: xs => m.concatWith([7])(xs),
    lodash: xs => _.concat(xs, [7]),
    remeda: xs => R.concat(xs, [7]),
    'fp-ts': xs => A.concat([7])(xs),
    d3: xs => d3.merge([xs, [7]]),
  },
  '`zipWith`, `zip`': {
    input: [1],
    edge: [1, 2],
    millrace: xs => [m.zipWith([7], both)(xs), m.zip(xs, [7])],
    lodash: xs => [_.zipWith(xs, [7], both), _.zip(xs, [7])],
    remeda: xs => [R.zipWith(xs, [7], both), R.zip(xs, [7])],
    'fp-ts': xs => [A.zipWith(xs, [7], both), A.zip(xs, [7])],
    d3: xs => [d3.zip(xs, [7]), d3.zip(xs, [7])],
  },
  '`zipLongest`': {
    millrace: xs => m.zipLongest(xs, [7]),
    lodash: xs => _.zip(xs, [7]),
  },
  '`cartesian`': {
    millrace: xs => m.cartesian(xs, [7, 8]),
    'fp-ts': xs => A.comprehension([xs, [7, 8]], both),
    d3: xs => d3.cross(xs, [7, 8]),
  },
  '`bindTo`, `bind`': {
    millrace: xs =>
      m.pipe(
        xs,
        m.bindTo('a'),
        m.bind('b', ({ a }) => pair(a)),
      ),
    'fp-ts': xs =>
      F.pipe(
        xs,
        A.bindTo('a'),
        A.bind('b', ({ a }) => pair(a)),
      ),
  },
  '`shuffle`, `sampling`': {
    millrace: xs => [m.shuffle()(xs), m.sampling(9)(xs)].map(sorted),
    lodash: xs => [_.shuffle(xs), _.sampleSize(xs, 9)].map(sorted),
    remeda: xs => [R.shuffle(xs), R.sample(xs, 9)].map(sorted),
    d3: xs => [d3.shuffle(xs), xs].map(sorted),
  },
  '`first`, `last`': {
    native: xs => [xs.at(0), xs.at(-1)],
    millrace: xs => each(xs, m.first(), m.last()),
    lodash: xs => each(xs, _.head, _.last),
    remeda: xs => each(xs, R.first(), R.last()),
    'fp-ts': xs => each(xs, A.head, A.last),
  },
  '`nth`': {
    edge: [-1],
    native: xs => xs.at(xs[0]),
    millrace: xs => m.nth(xs[0])(xs),
    lodash: xs => _.nth(xs, xs[0]),
    'fp-ts': xs => A.lookup(xs[0])(xs),
  },
  '`find`, `findIndex`': {
    edge: [1],
    native: xs => [xs.find(isEven), xs.findIndex(isEven)],
    millrace: xs => each(xs, m.find(isEven), m.findIndex(isEven)),
    lodash: xs => [_.find(xs, isEven), _.findIndex(xs, isEven)],
    remeda: xs => [R.find(xs, isEven), R.findIndex(xs, isEven)],
    'fp-ts': xs => each(xs, A.findFirst(isEven), A.findIndex(isEven)),
  },
  '`single`': {
    millrace: xs => [xs, [1]].map(ys => m.single()(ys)),
    remeda: xs => [xs, [1]].map(ys => R.only(ys)),
  },
  '`anyMatch`, `allMatch`': {
    native: xs => [xs.some(isEven), xs.every(isEven)],
    millrace: xs => each(xs, m.anyMatch(isEven), m.allMatch(isEven)),
    lodash: xs => [_.some(xs, isEven), _.every(xs, isEven)],
    'fp-ts': xs => each(xs, A.some(isEven), A.every(isEven)),
    d3: xs => [d3.some(xs, isEven), d3.every(xs, isEven)],
  },
  '`counting`': {
    edge: [null],
    native: xs => xs.length,
    millrace: xs => m.counting()(xs),
    lodash: xs => _.size(xs),
    remeda: xs => R.length(xs),
    'fp-ts': xs => A.size(xs),
    d3: xs => d3.count(xs),
  },
  '`summing`, `averaging`': {
    edge: [1, null],
    millrace: xs => each(xs, m.summing(), m.averaging()),
    lodash: xs => [_.sumBy(xs, x => x), _.meanBy(xs, x => x)],
    remeda: xs => [R.sumBy(xs, x => x), R.meanBy(xs, x => x)],
    d3: xs => each(xs, d3.sum, d3.mean),
  },
  '`median`': {
    edge: [1, 2, NaN],
    millrace: xs => m.median()(xs),
    remeda: xs => R.median(xs),
    d3: xs => d3.median(xs),
  },
  '`quantile`': {
    millrace: xs => m.quantile(0.3)(xs),
    d3: xs => d3.quantile(xs, 0.3),
  },
  '`deviation`': {
    input: [2, 4, 6],
    edge: [2, 4, NaN],
    millrace: xs => m.deviation()(xs),
    d3: xs => d3.deviation(xs),
  },
  '`ranked`': {
    millrace: xs =>
      m.pipe(
        xs,
        m.ranked(),
        m.map(row => row.rank - 1),
      ),
    d3: xs => d3.rank(sorted(xs)),
  },
  '`rolling(Infinity, summing())`': {
    millrace: xs => m.pipe(xs, m.rolling(Infinity, m.summing()), m.values()),
    d3: xs => d3.cumsum(xs),
  },
  '`binningBy`': {
    edge: [3, 4],
    millrace: xs =>
      m
        .binningBy(
          x => x,
          [2, 5],
        )(xs)
        .map(bin => bin.result),
    d3: xs =>
      d3
        .bin()
        .thresholds([2, 5])(xs)
        .map(bin => [...bin]),
  },
  '`minBy`, `maxBy`': {
    millrace: xs => each(xs, m.minBy(half), m.maxBy(half)),
    lodash: xs => [_.minBy(xs, half), _.maxBy(xs, half)],
    remeda: xs => [R.firstBy(xs, half), R.firstBy(xs, [half, 'desc'])],
    d3: xs => [d3.least(xs, half), d3.greatest(xs, half)],
  },
  '`bottom`, `top`': {
    millrace: xs => each(xs, m.bottom(2), m.top(2)),
    remeda: xs => [
      sorted(R.takeFirstBy(xs, 2, x => x)),
      sorted(R.takeFirstBy(xs, 2, x => -x)).reverse(),
    ],
  },
  '`reducing(initial, f)`': {
    native: xs => xs.reduce(plus, ''),
    millrace: xs => m.reducing('', plus)(xs),
    lodash: xs => _.reduce(xs, plus, ''),
    remeda: xs => R.reduce(xs, plus, ''),
    'fp-ts': xs => A.reduce('', plus)(xs),
    d3: xs => d3.reduce(xs, plus, ''),
  },
  '`folding`': {
    millrace: xs => m.folding(N.MonoidProduct)(xs),
    'fp-ts': xs => concatAll(N.MonoidProduct)(xs),
  },
  '`joining()`': {
    input: ['a'],
    edge: ['a', 'b'],
    native: xs => xs.join(''),
    millrace: xs => m.joining()(xs),
    lodash: xs => _.join(xs),
    remeda: xs => R.join(xs, ''),
    'fp-ts': xs => A.intercalate(S.Monoid)('')(xs),
  },
  '`groupingBy(f)`': {
    edge: [undefined],
    native: xs => Object.groupBy(xs, x => x),
    millrace: xs => m.groupingBy(x => x)(xs),
    lodash: xs => _.groupBy(xs, x => x),
    remeda: xs => R.groupBy(xs, x => x),
    'fp-ts': xs => groupBy(String)(xs),
    d3: xs => d3.group(xs, x => x),
  },
  '`groupingBy(f, counting())`': {
    edge: [undefined],
    millrace: xs => m.groupingBy(x => x, m.counting())(xs),
    lodash: xs => _.countBy(xs, x => x),
    remeda: xs => R.countBy(xs, x => x),
    d3: xs => d3.rollup(xs, lengthOf, x => x),
  },
  '`partitioningBy`': {
    input: [],
    edge: NUMBERS,
    millrace: xs => m.partitioningBy(isEven)(xs),
    lodash: xs => _.partition(xs, isEven),
    remeda: xs => R.partition(xs, isEven),
    'fp-ts': xs => Object.values(A.partition(isEven)(xs)),
  },
  '`toRecord(f)`, `toMap(f)`': {
    input: [1, 2],
    edge: [2, 3],
    millrace: xs => m.toRecord(half)(xs),
    lodash: xs => _.keyBy(xs, half),
    remeda: xs => R.indexBy(xs, half),
    d3: xs => d3.index(xs, half),
  },
  '`fromRecord`': {
    input: [{ a: 1, b: 2 }],
    edge: [{ b: 1, a: 2 }],
    native: ([record]) => Object.entries(record),
    millrace: ([record]) => m.fromRecord(record),
    lodash: ([record]) => _.toPairs(record),
    remeda: ([record]) => R.entries(record),
    'fp-ts': ([record]) => toEntries(record),
  },
  '`toRecord()`': {
    input: [['a', 1]],
    edge: [
      ['a', 1],
      ['a', 2],
    ],
    native: xs => Object.fromEntries(xs),
    millrace: xs => m.toRecord()(xs),
    lodash: xs => _.fromPairs(xs),
    remeda: xs => R.fromEntries(xs),
    'fp-ts': xs => fromEntries(xs),
  },
  '`separating`, `sequencing`': {
    input: [E.right(1), E.left(2), E.left(3)],
    millrace: xs => each(xs, m.separating(), m.sequencing()),
    'fp-ts': xs => each(xs, A.separate, E.sequenceArray),
  },
  '`orElse`': {
    input: [O.some(1), O.none],
    millrace: xs => xs.map(m.orElse(0)),
    'fp-ts': xs => xs.map(O.getOrElse(() => 0)),
  },
  '`and`, `or`, `not`': {
    millrace: xs => [m.and(isOdd, isBig), m.or(isOdd, isBig), m.not(isOdd)].map(on(xs)),
    lodash: xs =>
      [_.overEvery(isOdd, isBig), _.overSome(isOdd, isBig), _.negate(isOdd)].map(on(xs)),
    remeda: xs =>
      [R.allPass([isOdd, isBig]), R.anyPass([isOdd, isBig]), R.isNot(isOdd)].map(on(xs)),
    'fp-ts': xs => [P.and(isBig)(isOdd), P.or(isBig)(isOdd), P.not(isOdd)].map(on(xs)),
  },
};
