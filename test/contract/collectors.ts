import * as d3 from 'd3-array';
import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as S from 'fp-ts/lib/string.js';
import * as m from 'millrace';
import { ascending, groups, half, isEven, sum, third } from './vocabulary.js';

const head = xs => (xs.length ? O.some(xs[0]) : O.none);
const isFive = n => n === 5;
const either = n => (isFive(n) ? E.left(n) : E.right(n));
const plus = (a, b) => a + b;
const byHalf = xs => xs.toSorted((a, b) => half(a) - half(b));
const byHalfDescending = xs => xs.toSorted((a, b) => half(b) - half(a));
const millionths = n => Math.round(n * 1e6) + 0;
const rounded = summary =>
  O.map(({ variance, ...rest }) => ({ ...rest, variance: Math.round(variance * 1e6) }))(summary);

/** Every collector, with a plain array model. See `vocabulary.ts` for the shape of a row. */
export const collectors = {
  toArray: { step: () => m.toArray(), model: xs => xs },
  toSet: { step: () => m.toSet(), model: xs => new Set(xs) },
  toMap: {
    step: f =>
      m.toMap(
        f(third),
        f(n => `${n}`),
        f(plus),
      ),
    model: xs => groups(xs, third, group => group.join('')),
  },
  toRecord: {
    step: f =>
      m.toRecord(
        f(third),
        f(n => `${n}`),
        f(plus),
      ),
    model: xs => Object.fromEntries(groups(xs, third, group => group.join(''))),
  },
  aggregateBy: {
    step: f =>
      m.aggregateBy(
        { third: f(third), isEven: f(isEven) },
        { sum: m.summing(f(half)), five: m.find(f(isFive)) },
      ),
    model: xs => [
      ...groups(
        xs,
        x => `${third(x)} ${isEven(x)}`,
        group => ({
          third: third(group[0]),
          isEven: isEven(group[0]),
          sum: sum(group.map(half)),
          five: group.find(isFive),
        }),
      ).values(),
    ],
    bad: [
      [],
      ['n'],
      [half, {}],
      [['n', 'n'], {}],
      ['n', { n: m.counting() }],
      ['n', { all: 1 }],
      ['n', { all: m.map(half) }],
      ['n', [m.counting()]],
    ],
  },
  toTypedArray: {
    step: () => m.toTypedArray(Int16Array),
    model: xs => new Int16Array(xs),
    bad: [[Array], [null]],
  },
  toCollection: { step: f => m.toCollection(f(() => [])), model: xs => xs },
  forEach: {
    step: f =>
      m.forEach(
        f(half),
        f(() => {}),
      ),
    model: () => undefined,
    bad: [[], [half, 1]],
    readsAhead: true,
  },
  first: { step: () => m.first(), model: head },
  last: { step: () => m.last(), model: xs => head(xs.slice(-1)) },
  single: { step: () => m.single(), model: xs => (xs.length === 1 ? head(xs) : O.none) },
  nth: { step: () => m.nth(2), model: xs => head(xs.slice(2)), bad: [[-1], [0.5], [Infinity]] },
  find: { step: f => m.find(f(isEven)), model: xs => head(xs.filter(isEven)) },
  findMap: {
    step: f => m.findMap(f(n => (isEven(n) ? O.some([n]) : O.none))),
    model: xs => head(xs.filter(isEven).map(x => [x])),
  },
  findIndex: {
    step: f => m.findIndex(f(isFive)),
    model: xs => (xs.includes(5) ? O.some(xs.indexOf(5)) : O.none),
  },
  anyMatch: { step: f => m.anyMatch(f(isFive)), model: xs => xs.includes(5) },
  allMatch: { step: f => m.allMatch(f(n => n < 5)), model: xs => xs.every(n => n < 5) },
  noneMatch: { step: f => m.noneMatch(f(isFive)), model: xs => !xs.includes(5) },
  counting: {
    step: () => m.counting(),
    model: xs => xs.length,
    bad: [[null], [true], [half, half]],
  },
  countingDistinct: {
    step: f => m.countingDistinct(f(n => (n === 5 ? null : [half(n)]))),
    model: xs => new Set(xs.filter(n => n !== 5).map(half)).size,
    bad: [[null], [[]], [half, half]],
  },
  pivot: {
    step: f =>
      m.pivot(
        { isEven: f(isEven) },
        f(n => 'abc'[third(n)]),
        m.summing(f(half)),
      ),
    model: xs => [
      ...groups(xs, isEven, group => ({
        isEven: isEven(group[0]),
        ...Object.fromEntries(
          xs.map(x => ['abc'[third(x)], sum(group.filter(y => third(y) === third(x)).map(half))]),
        ),
      })).values(),
    ],
    bad: [
      [],
      ['a', 'b'],
      ['a', null, sum],
      ['a', 'b', m.take(1)],
      ['a', 'b', sum, 'xy'],
      ['a', 'b', sum, ['a']],
    ],
  },
  subtotalsBy: {
    step: f => m.subtotalsBy({ isEven: f(isEven), third: f(third) }, { sum: m.summing() }),
    model: xs => {
      const details = group =>
        groups(group, third, own => ({
          isEven: isEven(own[0]),
          third: third(own[0]),
          level: 2,
          sum: sum(own),
        }));
      const parts = groups(xs, isEven, group => [
        ...details(group).values(),
        { isEven: isEven(group[0]), level: 1, sum: sum(group) },
      ]);
      return [...[...parts.values()].flat(), { level: 0, sum: sum(xs) }];
    },
    bad: [
      [],
      ['n'],
      ['n', { n: m.counting() }],
      ['n', {}, { level: {} }],
      ['n', {}, { depth: 'a' }],
    ],
  },
  summing: { step: f => m.summing(f(half)), model: xs => sum(xs.map(half)) },
  median: { step: () => m.median(), model: xs => O.fromNullable(d3.median(xs)) },
  quantile: {
    step: f => m.quantile([0.25, 1], f(half)),
    model: xs => (xs.length ? O.some([0.25, 1].map(p => d3.quantile(xs, p, half))) : O.none),
    bad: [[], [-0.1], [95], [NaN], ['0.5'], [[0.5, 2]], [0.5, true]],
  },
  binningBy: {
    step: f => m.binningBy(f(third), [1, 2], m.find(f(isEven))),
    model: xs =>
      [
        [-Infinity, 1],
        [1, 2],
        [2, Infinity],
      ].map(([from, to]) => ({
        from,
        to,
        result: head(xs.filter(x => third(x) >= from && third(x) < to && isEven(x))),
      })),
    bad: [
      [],
      [half],
      [half, [1, 1]],
      [half, [2, 1]],
      [half, [Infinity]],
      [half, ['1']],
      [half, [1], 1],
    ],
  },
  summingBigInt: { step: f => m.summingBigInt(f(n => BigInt(n))), model: xs => BigInt(sum(xs)) },
  sampling: {
    step: f => m.sampling(2, { random: f(() => 0) }),
    model: xs => [...xs.slice(-1), ...xs.slice(0, -1)].slice(0, 2),
    bad: [[], [-1], [2, { random: 1 }]],
  },
  maxAll: {
    step: f => m.maxAll(f(half)),
    model: xs => xs.filter(x => half(x) === Math.max(...xs.map(half))),
  },
  minAll: {
    step: f => m.minAll(f(half)),
    model: xs => xs.filter(x => half(x) === Math.min(...xs.map(half))),
  },
  averaging: {
    step: () => m.averaging(),
    model: xs => (xs.length ? O.some(sum(xs) / xs.length) : O.none),
  },
  mode: {
    step: f => m.mode(f(third)),
    model: xs => {
      const counts = [...groups(xs, third, group => group.length)];
      return head(counts.sort((a, b) => b[1] - a[1]).map(([value]) => value));
    },
  },
  summarizing: {
    step: f => m.summarizing(f(n => n)),
    model: xs => {
      const [count, mean] = [xs.length, sum(xs) / xs.length];
      const variance = sum(xs.map(x => (x - mean) ** 2)) / count;
      return count
        ? O.some({
            count,
            sum: sum(xs),
            min: Math.min(...xs),
            max: Math.max(...xs),
            mean,
            variance,
          })
        : O.none;
    },
    comparable: rounded,
  },
  deviation: {
    step: f => m.deviation(f(half)),
    model: xs => O.fromNullable(d3.deviation(xs, half)),
    comparable: O.map(millionths),
  },
  correlating: {
    step: f => m.correlating(f(half), f(third)),
    model: xs => {
      const count = xs.length;
      const about = (f, g) => sum(xs.map(x => (f(x) - d3.mean(xs, f)) * (g(x) - d3.mean(xs, g))));
      const slope = about(half, third) / about(half, half);
      return count < 2
        ? O.none
        : O.some({
            count,
            covariance: about(half, third) / (count - 1),
            correlation: about(half, third) / Math.sqrt(about(half, half) * about(third, third)),
            slope,
            intercept: d3.mean(xs, third) - slope * d3.mean(xs, half),
          });
    },
    comparable: O.map(figures => Object.values(figures).map(millionths)),
    bad: [[], [half], [null, half]],
  },
  approxQuantile: {
    step: f => m.approxQuantile([0.5, 1], f(half), { interpolate: false }),
    model: xs => {
      const sorted = xs.map(half).sort(ascending);
      return xs.length ? O.some([sorted[(xs.length - 1) >> 1], sorted.at(-1)]) : O.none;
    },
    comparable: O.map(estimates => estimates.map(Math.round)),
    bad: [
      [],
      [99],
      [0.5, null],
      [0.5, { error: 0 }],
      [0.5, half, { error: 1 }],
      [0.5, { eror: 0.1 }],
      [0.5, half, { error: '0.1' }],
    ],
  },
  approxDistinct: { step: f => m.approxDistinct(f(half)), model: xs => new Set(xs.map(half)).size },
  diffBy: {
    // A key may not be repeated, and the elements are. `diffBy.test.ts` has keys that match.
    step: f =>
      m.diffBy(
        [7],
        f(n => new Map([[n, n]])),
        ['n'],
      ),
    model: xs => ({ added: xs, removed: [7], changed: [], unchanged: [] }),
    bad: [
      [1, half, plus],
      [[], null, plus],
      [[], half],
      [[], half, []],
      [[], half, 'n'],
    ],
  },
  min: { step: () => m.min(), model: xs => head(xs.toSorted(ascending)) },
  max: { step: () => m.max(), model: xs => head(xs.toSorted(ascending).reverse()) },
  minBy: { step: f => m.minBy(f(half)), model: xs => head(byHalf(xs)) },
  maxBy: { step: f => m.maxBy(f(half)), model: xs => head(byHalfDescending(xs)) },
  top: {
    step: f => m.top(4, f(half)),
    model: xs => byHalfDescending(xs).slice(0, 4),
    bad: [[-1, half], [half], [2, true]],
  },
  bottom: { step: f => m.bottom(4, f(half)), model: xs => byHalf(xs).slice(0, 4) },
  joining: { step: () => m.joining(',', '[', ']'), model: xs => `[${xs}]` },
  reducing: {
    step: f => m.reducing(f((a, b) => a - b)),
    model: xs => (xs.length ? O.some(xs.reduce((a, b) => a - b)) : O.none),
    bad: [[], [0], [0, 1]],
  },
  folding: {
    element: String,
    step: f => m.folding({ ...S.Monoid, concat: f(plus) }),
    model: xs => xs.join(''),
    bad: [[null], [S.Semigroup]],
  },
  separating: {
    element: either,
    step: () => m.separating(),
    model: xs => ({
      left: xs.filter(E.isLeft).map(x => x.left),
      right: xs.filter(E.isRight).map(x => x.right),
    }),
  },
  sequencing: {
    element: either,
    step: () => m.sequencing(),
    model: xs => xs.find(E.isLeft) ?? E.right(xs.map(x => x.right)),
  },
  groupingBy: {
    step: f => m.groupingBy(f(third), m.find(f(isEven)), { keys: [2, 0] }),
    model: xs =>
      new Map([2, 0].map(key => [key, head(xs.filter(x => third(x) === key && isEven(x)))])),
    bad: [
      [],
      [third, 1],
      [third, undefined, { keys: 1 }],
      [third, undefined, { key: [] }],
      [third, undefined, [1]],
    ],
  },
  partitioningBy: {
    step: f => m.partitioningBy(f(isEven), m.first()),
    model: xs => [head(xs.filter(isEven)), head(xs.filter(x => !isEven(x)))],
    bad: [[], [isEven, 1]],
  },
  teeing: {
    step: f =>
      m.teeing(
        m.anyMatch(f(isFive)),
        m.find(f(isEven)),
        f((a, b) => [a, b]),
      ),
    model: xs => [xs.includes(5), head(xs.filter(isEven))],
    bad: [[], [sum], [sum, sum], [{ total: 1 }], [[sum, undefined]], [new Map()]],
  },
  mapping: {
    step: f => m.mapping(f(half), m.first()),
    model: xs => head(xs.map(half)),
    bad: [[1, sum], [half]],
  },
  filtering: { step: f => m.filtering(f(isEven), m.first()), model: xs => head(xs.filter(isEven)) },
  flatMapping: {
    step: f =>
      m.flatMapping(
        f(n => (isEven(n) ? [n, 9] : [])),
        m.first(),
      ),
    model: xs => head(xs.filter(isEven)),
  },
  collectingAndThen: {
    step: f =>
      m.collectingAndThen(
        m.first(),
        f(found => [found]),
      ),
    model: xs => [head(xs)],
  },
  collector: {
    step: f =>
      m.collector({
        create: () => [],
        add: f((seen, n) => void seen.push(n)),
        finish: f(seen => seen.join()),
        merge: (left, right) => [...left, ...right].slice(0, 3),
        isDone: seen => seen.length === 3,
      }),
    model: xs => xs.slice(0, 3).join(),
  },
  partial: { step: () => m.partial(m.first()), model: xs => m.partial(m.first())(xs.slice(0, 1)) },
  switchingOn: {
    element: n => ({ kind: isEven(n) ? 'even' : 'odd', n }),
    step: f =>
      m.switchingOn('kind', {
        even: m.find(f(x => x.n > 2)),
        odd: m.mapping(
          f(x => x.n),
          m.first(),
        ),
      }),
    model: xs => ({
      even: head(xs.filter(x => isEven(x.n) && x.n > 2)),
      odd: head(xs.map(x => x.n).filter(n => !isEven(n))),
    }),
    bad: [
      [null, {}],
      ['kind', []],
      ['kind', { a: 1 }],
    ],
  },
  merging: {
    element: n => m.partial(m.find(isEven))([n]),
    step: () => m.merging(m.find(isEven)),
    model: xs => head(xs.flatMap(x => x.unfinished.states[0])),
  },
};
