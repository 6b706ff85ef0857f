import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { ascending, boxed, byThird, half, isEven, pair, sum, third } from './vocabulary.js';

const firstIndex = (xs, test) => (xs.some(test) ? xs.findIndex(test) : xs.length);
const firstPer = key => xs => xs.filter((x, i) => xs.findIndex(y => key(y) === key(x)) === i);
const slices = (size, step) => xs =>
  xs.flatMap((_, i) => (i % step ? [] : [xs.slice(i, i + size)]));
const isNear = (a, b) => Math.abs(a - b) < 2;
const copies = n => Array(Math.abs(n) % 3).fill(n);
const mixed = n => (isEven(n) ? n : `${n}`);
const others = [1, 4, 3];
const matchesOf = x => others.filter(other => third(other) === third(x));

/** Every operator, with a plain array model. See `vocabulary.ts` for the shape of a row. */
export const operators = {
  map: { step: f => m.map(f(half)), model: xs => xs.map(half) },
  tap: { step: f => m.tap(f(half)), model: xs => xs },
  indexed: { step: () => m.indexed(), model: xs => [...xs.entries()] },
  filter: { step: f => m.filter(f(isEven)), model: xs => xs.filter(isEven) },
  reject: { step: f => m.reject(f(isEven)), model: xs => xs.filter(x => !isEven(x)) },
  filterBy: {
    step: f => m.filterBy(f(half), f(isEven)),
    model: xs => xs.filter(x => isEven(half(x))),
    bad: [[], ['n'], [{}, 1], ['a', 'b', 1]],
  },
  rejectBy: {
    element: boxed,
    step: () => m.rejectBy('n', 2),
    model: xs => xs.filter(x => x.n !== 2),
    bad: [[isEven]],
  },
  onlyTypes: {
    element: mixed,
    step: () => m.onlyTypes(String),
    model: xs => xs.filter(x => typeof x === 'string'),
    bad: [[undefined], [isEven]],
  },
  exceptTypes: {
    element: mixed,
    step: () => m.exceptTypes(String, Date),
    model: xs => xs.filter(x => typeof x !== 'string'),
  },
  filterMap: {
    step: f => m.filterMap(f(n => (isEven(n) ? O.some(-n) : O.none))),
    model: xs => xs.filter(isEven).map(x => -x),
  },
  mapNonNullish: {
    step: f => m.mapNonNullish(f(n => [0, null, undefined][third(n)])),
    model: xs => xs.filter(x => third(x) === 0).map(() => 0),
  },
  tryMap: {
    step: () =>
      m.tryMap(n => {
        if (isEven(n)) throw n;
        return -n;
      }),
    model: xs => xs.map(x => (isEven(x) ? E.left(x) : E.right(-x))),
  },
  flatMap: { step: f => m.flatMap(f(copies)), model: xs => xs.flatMap(copies) },
  flatten: {
    element: n => new Set(copies(n)),
    step: () => m.flatten(),
    model: xs => xs.flatMap(x => [...x]),
  },
  mapMulti: {
    step: f => m.mapMulti(f((n, emit) => copies(n).forEach(x => emit(x)))),
    model: xs => xs.flatMap(copies),
  },
  derive: {
    element: boxed,
    step: f => m.derive({ n: f(x => half(x.n)), was: f(x => x.n) }),
    model: xs => xs.map(({ n }) => ({ n: half(n), was: n })),
    bad: [[], [null], [half], [[half]], [{ n: 'n' }], [{ n: 1 }]],
  },
  unpivot: {
    element: n => ({ a: n, n, b: isEven(n) ? null : half(n) }),
    step: () => m.unpivot(['b', 'a'], 'name', 'a'),
    model: xs => xs.flatMap(x => ['b', 'a'].map(name => ({ n: x.n, name, a: x[name] }))),
    bad: [
      [],
      ['a', 'name', 'value'],
      [['a'], 'name'],
      [['a', 'a'], 'name', 'value'],
      [['a'], 'name', 'name'],
    ],
  },
  select: {
    element: boxed,
    step: f => m.select({ half: f(x => half(x.n)), again: 'n' }),
    model: xs => xs.map(({ n }) => ({ half: half(n), again: n })),
    bad: [[], [null], [half], [['n', 'n']], [{ n: true }], ['n', 'm']],
  },
  bindTo: { step: () => m.bindTo('n'), model: xs => xs.map(boxed) },
  bind: {
    element: boxed,
    step: f =>
      m.bind(
        'copy',
        f(x => copies(x.n)),
      ),
    model: xs => xs.flatMap(({ n }) => copies(n).map(copy => ({ n, copy }))),
    bad: [[1, copies], ['copy']],
  },
  scan: {
    step: f =>
      m.scan(
        '',
        f((text, n) => text + n),
      ),
    model: xs => xs.map((_, i) => xs.slice(0, i + 1).join('')),
  },
  take: {
    step: () => m.take(3),
    model: xs => xs.slice(0, 3),
    bad: [[NaN], [1.5], [-1], ['3'], [3n], []],
  },
  drop: { step: () => m.drop(2), model: xs => xs.slice(2) },
  takeLast: { step: () => m.takeLast(3), model: xs => xs.slice(-3) },
  dropLast: { step: () => m.dropLast(2), model: xs => xs.slice(0, -2) },
  takeWhile: {
    step: f => m.takeWhile(f(n => n < 4)),
    model: xs =>
      xs.slice(
        0,
        firstIndex(xs, n => n >= 4),
      ),
  },
  dropWhile: {
    step: f => m.dropWhile(f(n => n < 4)),
    model: xs => xs.slice(firstIndex(xs, n => n >= 4)),
  },
  takeUntil: {
    step: f => m.takeUntil(f(n => n === 4)),
    model: xs => xs.slice(0, firstIndex(xs, n => n === 4) + 1),
  },
  distinct: { step: () => m.distinct(), model: xs => [...new Set(xs)] },
  distinctBy: { step: f => m.distinctBy(f(n => [half(n)])), model: firstPer(half) },
  distinctWith: {
    step: f => m.distinctWith({ equals: f((a, b) => half(a) === half(b)) }),
    model: firstPer(half),
  },
  dedupeAdjacent: {
    step: f => m.dedupeAdjacent(f(isNear)),
    model: xs => xs.filter((x, i) => !i || !isNear(xs[i - 1], x)),
  },
  groupAdjacent: {
    step: f => m.groupAdjacent(f(isNear)),
    model: xs => {
      const starts = [...xs.keys()].filter(i => !i || !isNear(xs[i - 1], xs[i]));
      return starts.map((start, i) => xs.slice(start, starts[i + 1]));
    },
  },
  differenceBy: {
    step: f => m.differenceBy(others, f(third)),
    model: xs => xs.filter(x => !matchesOf(x).length),
    bad: [[1, third], [others]],
  },
  intersectionBy: {
    step: f => m.intersectionBy(others, f(third)),
    model: xs => xs.filter(x => matchesOf(x).length),
  },
  innerJoin: {
    step: f => m.innerJoin(others, f(third), f(third)),
    model: xs => xs.flatMap(x => matchesOf(x).map(other => [x, other])),
    bad: [
      [1, third, third],
      [others, true, third],
      [others, third],
    ],
  },
  leftJoin: {
    step: f => m.leftJoin(others, f(third), f(third)),
    model: xs =>
      xs.flatMap(x =>
        matchesOf(x).length ? matchesOf(x).map(other => [x, O.some(other)]) : [[x, O.none]],
      ),
  },
  rangeJoin: {
    element: boxed,
    step: f => m.rangeJoin(others, 'n', [f(n => n - 1), f(n => n + 1)], { middle: f(n => n) }),
    model: xs =>
      xs.flatMap(({ n }) => {
        const matches = others.filter(middle => middle - 1 <= n && n < middle + 1);
        return (matches.length ? matches : [undefined]).map(middle => ({ n, middle }));
      }),
    bad: [
      [],
      [[], 'n', 'a', 'b'],
      [[], 'n', ['a'], 'b'],
      [[], 'n', ['a', 'b'], 'c', { closed: 1 }],
      [[], 'n', ['a', 'b'], 'c', { otherBy: 'k' }],
    ],
  },
  aggregateAdjacentBy: {
    step: f => m.aggregateAdjacentBy({ even: f(isEven) }, { sum: m.summing(f(half)) }),
    model: xs =>
      xs.reduce((rows, x) => {
        if (rows.at(-1)?.even !== isEven(x)) rows.push({ even: isEven(x), sum: 0 });
        rows.at(-1).sum += half(x);
        return rows;
      }, []),
    bad: [[], ['n'], ['n', { n: m.counting() }]],
  },
  fillForward: {
    step: f => m.fillForward(f(n => (isEven(n) ? null : n))),
    model: xs =>
      xs.map((x, i) => [x, O.fromNullable(xs.slice(0, i + 1).findLast(n => !isEven(n)))]),
    bad: [[], [{}]],
  },
  asOfJoin: {
    element: boxed,
    step: f =>
      m.asOfJoin(
        others,
        'n',
        f(n => n),
        { latest: f(n => -n) },
        { within: 1 },
      ),
    model: xs =>
      xs.map(({ n }) => ({ n, latest: [-4, -3, -1].find(at => -at <= n && n + at <= 1) })),
    bad: [
      [1, half, half, 'n'],
      [others, true, half, 'n'],
      [others, half, half],
      [others, half, half, 'n', { within: -1 }],
      [others, half, half, 'n', { by: true }],
      [others, half, half, 'n', { key: 'n' }],
    ],
  },
  perKey: {
    step: f => m.perKey(f(third), m.flatMap(f(copies)), m.chunk(2), m.map(f(sum)), m.take(2)),
    model: xs => {
      const held = new Map(xs.map(x => [third(x), []]));
      const values = [];
      for (const x of xs.flatMap(copies)) {
        const own = held.get(third(x));
        if (own.push(x) % 2 === 0 && own.length <= 4) values.push(sum(own.slice(-2)));
      }
      const rests = [...held.values()].filter(own => own.length % 2 && own.length < 4);
      return [...values, ...rests.map(own => own.at(-1))];
    },
    bad: [[], [null], [half, 1], [half, undefined]],
    // It cannot know that no new key will come.
    readsAhead: true,
  },
  attach: {
    element: boxed,
    step: f =>
      m.attach({
        before: m.lag(f(x => x.n)),
        after: m.lead('n', 2),
        sum: m.rolling(2, m.summing('n')),
      }),
    model: xs =>
      xs.map(({ n }, i) => ({
        n,
        before: xs[i - 1]?.n,
        after: xs[i + 2]?.n,
        sum: n + (xs[i - 1]?.n ?? 0),
      })),
    bad: [[], [null], [[m.counting()]], [{ n: 1 }], [{ n: half }], [{ n: m.map(half) }]],
  },
  lag: {
    step: f => m.lag(f(half), 2),
    model: xs => xs.map((x, i) => [x, i < 2 ? O.none : O.some(half(xs[i - 2]))]),
    bad: [[], [half, -1], [half, 1.5], [half, Infinity]],
  },
  lead: {
    step: f => m.lead(f(half), 2),
    model: xs => xs.map((x, i) => [x, i + 2 < xs.length ? O.some(half(xs[i + 2])) : O.none]),
    bad: [[], [half, -1], [half, '1'], [half, Infinity]],
  },
  rank: {
    step: f => m.rank(f(half)),
    model: xs => xs.map(x => [x, 1 + xs.filter(y => half(y) < half(x)).length]),
    bad: [[null], [ascending]],
  },
  denseRank: {
    step: f => m.denseRank(f(half)),
    model: xs => xs.map(x => [x, new Set(xs.map(half).filter(key => key <= half(x))).size]),
    bad: [[null], [ascending]],
  },
  percentRank: {
    step: f => m.percentRank(f(half)),
    model: xs =>
      operators.rank.model(xs).map(([x, rank]) => [x, (rank - 1) / (xs.length - 1) || 0]),
    bad: [[null], [ascending]],
  },
  rowNumber: {
    step: f => m.rowNumber(f(half)),
    model: xs =>
      xs.map((x, i) => [x, xs.filter((y, j) => (half(y) - half(x) || j - i) <= 0).length]),
    bad: [[null], [ascending]],
  },
  ntile: {
    step: f => m.ntile(3, f(half)),
    model: xs => {
      const dealt = xs.map((_, i) => 1 + (i % 3)).sort();
      return operators.rowNumber.model(xs).map(([x, number]) => [x, dealt[number - 1]]);
    },
    bad: [[], [0], [1.5], [half], [2, null]],
    // It needs the count, though a few more elements seldom move the first to another bucket.
    readsAhead: true,
  },
  sort: { step: () => m.sort(), model: xs => xs.toSorted(ascending) },
  sortBy: {
    // The later key is not counted, as a sort that knows of a `take` asks for it less often.
    step: f => m.sortBy(f(half), m.desc(third)),
    model: xs => xs.toSorted((a, b) => half(a) - half(b) || byThird(b, a)),
    bad: [[null], [true], [ascending]],
  },
  ranked: {
    step: f => m.ranked(f(half)),
    model: xs =>
      xs
        .toSorted((a, b) => half(a) - half(b))
        .map(element => {
          const lower = xs.map(half).filter(key => key < half(element));
          return { element, rank: lower.length + 1, denseRank: new Set(lower).size + 1 };
        }),
    bad: [[null], [ascending]],
  },
  rolling: {
    step: f => m.rolling(3, m.summing(f(half))),
    model: xs => xs.map((x, i) => [x, sum(xs.slice(Math.max(0, i - 2), i + 1).map(half))]),
    bad: [[0, sum], [1.5, sum], [-Infinity, sum], ['2', sum], [2]],
  },
  rollingBy: {
    // The elements are in no order, so all have one key. `rolling.test.ts` has keys that rise.
    step: f =>
      m.rollingBy(
        f(n => n * 0),
        1,
        m.joining(),
      ),
    model: xs => xs.map((x, i) => [x, xs.slice(0, i + 1).join('')]),
    bad: [
      [null, 1, sum],
      [half, 0, sum],
      [half, NaN, sum],
      [half, '1', sum],
      [half, 1],
    ],
  },
  reverse: { step: () => m.reverse(), model: xs => xs.toReversed() },
  chunk: { step: () => m.chunk(3), model: slices(3, 3), bad: [[0], [1.5], [Infinity]] },
  windowed: {
    step: () => m.windowed(3, 2),
    model: xs => slices(3, 2)(xs).filter(w => w.length === 3),
    bad: [[0], [2, 0]],
  },
  groupAdjacentBy: {
    step: f =>
      m.groupAdjacentBy(
        f(n => [half(n)]),
        m.flow(m.chunk(2), m.map(f(sum)), m.take(2), m.toArray()),
      ),
    model: xs => {
      const starts = [...xs.keys()].filter(i => !i || half(xs[i - 1]) !== half(xs[i]));
      return starts.map((start, i) => [
        [half(xs[start])],
        slices(
          2,
          2,
        )(xs.slice(start, starts[i + 1]))
          .map(sum)
          .slice(0, 2),
      ]);
    },
    bad: [[], [half, 1]],
  },
  splitWhen: {
    step: f => m.splitWhen(f(n => n === 0 || n === 5)),
    model: xs =>
      xs.reduce(
        (parts, x) => (x === 0 || x === 5 ? [...parts, []] : parts.with(-1, [...parts.at(-1), x])),
        [[]],
      ),
  },
  duplicatesBy: {
    step: f => m.duplicatesBy(f(n => [half(n)])),
    model: xs => xs.filter((x, i) => xs.slice(0, i).filter(y => half(y) === half(x)).length === 1),
  },
  groupJoin: {
    step: f => m.groupJoin(others, f(third), f(third)),
    model: xs => xs.map(x => [x, matchesOf(x)]),
  },
  fullJoin: {
    step: f => m.fullJoin(others, f(third), f(third)),
    model: xs => [
      ...operators.leftJoin.model(xs).map(([x, other]) => [O.some(x), other]),
      ...others
        .filter(other => !xs.some(x => third(x) === third(other)))
        .map(other => [O.none, O.some(other)]),
    ],
  },
  combinations: {
    step: () => m.combinations(3),
    model: xs =>
      xs.flatMap((a, i) =>
        xs.flatMap((b, j) => xs.flatMap((c, k) => (i < j && j < k ? [[a, b, c]] : []))),
      ),
    bad: [[], [-1], [1.5]],
    readsAhead: true,
  },
  permutations: {
    step: () => m.permutations(2),
    model: xs => xs.flatMap((a, i) => xs.toSpliced(i, 1).map(b => [a, b])),
    bad: [[null], [-1], [[1]]],
    readsAhead: true,
  },
  shuffle: {
    step: f => m.shuffle({ random: f(() => 0) }),
    model: xs => [...xs.slice(-1), ...xs.slice(0, -1)],
    bad: [[null], [[]], [{ random: 1 }], [{ seed: 1 }]],
  },
  onClose: { step: f => m.onClose(f(() => {})), model: xs => xs },
  pairwise: { step: () => m.pairwise(), model: xs => xs.slice(1).map((x, i) => [xs[i], x]) },
  concatWith: { step: () => m.concatWith([-7], [], new Set([-8])), model: xs => [...xs, -7, -8] },
  zipWith: {
    step: f =>
      m.zipWith(
        others,
        f((a, b) => a * b),
      ),
    model: xs => xs.slice(0, 3).map((x, i) => x * others[i]),
    bad: [[1, ascending], [others]],
    readsAhead: true,
  },
  intersperse: {
    step: () => m.intersperse('-'),
    model: xs => xs.flatMap(x => ['-', x]).slice(1),
    bad: [],
  },
  defaultIfEmpty: {
    step: () => m.defaultIfEmpty('-'),
    model: xs => (xs.length ? xs : ['-']),
    bad: [],
  },
  cache: { step: () => m.cache(), model: xs => xs, leavesSourceOpen: true, hidesItsBuffer: true },
  gather: {
    step: f =>
      m.gather({
        create: () => [],
        add: f((seen, n, emit) => {
          seen.push(n);
          copies(n).forEach(x => emit(x));
        }),
        finish: f((seen, emit) => emit(seen.join())),
        isDone: seen => seen.length === 4,
      }),
    model: xs => [...xs.slice(0, 4).flatMap(copies), xs.slice(0, 4).join()],
    bad: [
      [],
      [{ create: half }],
      [{ create: half, add: half, finish: 1 }],
      [{ create: half, add: half, flush: half }],
    ],
  },
  decodeLines: {
    element: n => new TextEncoder().encode(isEven(n) ? `${n}\n` : `${n}`),
    hidesItsBuffer: true,
    step: () => m.decodeLines(),
    model: xs => Buffer.concat(xs).toString().split('\n').filter(Boolean),
    bad: [[null], [{ encoding: 'klingon' }], [{ maxLineLength: 0 }], [{ encodng: 'utf-8' }]],
  },
  mapToEntry: { step: f => m.mapToEntry(f(half)), model: xs => xs.map(x => [x, half(x)]) },
  mapKeys: {
    element: pair,
    step: f => m.mapKeys(f(half)),
    model: xs => xs.map(([k, v]) => [half(k), v]),
  },
  mapValues: {
    element: pair,
    step: f => m.mapValues(f(half)),
    model: xs => xs.map(([k, v]) => [k, half(v)]),
  },
  flatMapValues: {
    element: pair,
    step: f => m.flatMapValues(f(copies)),
    model: xs => xs.flatMap(([k, v]) => copies(v).map(x => [k, x])),
  },
  filterKeys: {
    element: pair,
    step: f => m.filterKeys(f(isEven)),
    model: xs => xs.filter(([k]) => isEven(k)),
  },
  filterValues: {
    element: pair,
    step: f => m.filterValues(f(isEven)),
    model: xs => xs.filter(([, v]) => isEven(v)),
  },
  rejectValues: {
    element: pair,
    step: f => m.rejectValues(f(isEven)),
    model: xs => xs.filter(([, v]) => !isEven(v)),
  },
  keys: { element: pair, step: () => m.keys(), model: xs => xs.map(([k]) => k) },
  values: { element: pair, step: () => m.values(), model: xs => xs.map(([, v]) => v) },
  swap: { element: pair, step: () => m.swap(), model: xs => xs.map(([k, v]) => [v, k]) },
};
