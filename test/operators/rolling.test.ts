import fc from 'fast-check';
import * as m from 'millrace';
import { collectors } from '../contract/collectors.js';
import { smallIntegers, sum, unwrapped } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { allPaths, pulledAndPushed } from '../support/paths.js';

const resultsOf = (source, operator) => pulledAndPushed(source, operator, m.values());
const sizes = fc.constantFrom(1, 2, 3, 5, Infinity);
const lastOf = (xs, size, i) => xs.slice(Math.max(0, i + 1 - size), i + 1);

/** Collectors with merges of their own, some of which take in `right`, or a part of it. */
const custom = {
  'a state that is its own result': () =>
    m.collector({
      create: () => ({ total: 0 }),
      add: (state, n) => void (state.total += n),
      merge: (left, right) => (left.total === 0 ? right : ((left.total += right.total), left)),
    }),
  'a state that adopts an array': () =>
    m.collector({
      create: () => ({ all: [] }),
      add: (state, n) => void state.all.push(n),
      merge: (left, right) =>
        left.all.length ? (left.all.push(...right.all), left) : { ...right },
    }),
  'a Monoid of records': () =>
    m.mapping(n => ({ n }), m.folding({ empty: { n: 0 }, concat: (a, b) => ({ n: a.n + b.n }) })),
  'a partial state': () => m.flow(m.partial(m.teeing([m.summing()])), state => [state]),
  'groups of sums': () => m.groupingBy(n => n % 3, m.summing()),
  'groups of arrays': () => m.groupingBy(n => n % 3),
  'one that is done at once': () => m.top(0),
  'a step that does not merge': () => m.flow(m.drop(1), m.toArray()),
  'a plain function': () => xs => sum([...xs]),
};
const rows = [
  ...Object.entries(collectors),
  ...Object.entries(custom).map(([name, step]) => [name, { step }]),
];

describe.each(rows)('over %s', (_, { step, element = unwrapped, comparable = unwrapped }) => {
  const downstream = step(unwrapped);

  // The results are compared at the end, so one that a later window changed would show.
  test('rolling gives a fresh run over each window', () => {
    fc.assert(
      fc.property(fc.array(smallIntegers.map(element), { maxLength: 14 }), sizes, (xs, size) => {
        expect(resultsOf(xs, m.rolling(size, downstream)).map(comparable)).toEqual(
          xs.map((_, i) => comparable(downstream(lastOf(xs, size, i)))),
        );
      }),
      effort(30),
    );
  });

  test('so does rollingBy', () => {
    const points = fc.array(fc.tuple(fc.nat(12), smallIntegers.map(element)), { maxLength: 14 });
    fc.assert(
      fc.property(points, sizes, (unsorted, span) => {
        const xs = unsorted.toSorted(([a], [b]) => a - b);
        const ofValues = m.flow(m.values(), downstream);
        expect(resultsOf(xs, m.rollingBy(0, span, ofValues)).map(comparable)).toEqual(
          xs.map(([now], i) =>
            comparable(ofValues(xs.slice(0, i + 1).filter(([key]) => key > now - span))),
          ),
        );
      }),
      effort(30),
    );
  });
});

test('a long input gives a fresh run over each window, with falling keys, ties and gaps', () => {
  const figures = m.teeing([
    m.summing('n'),
    m.averaging('n'),
    m.maxBy('key'),
    m.minBy('key', m.desc('n')),
    m.max('n'),
  ]);
  const steps = fc.array(fc.constantFrom(-1, -1, -1, -1, 0, 9, null), {
    minLength: 200,
    maxLength: 200,
  });
  fc.assert(
    fc.property(steps, fc.constantFrom(1, 4, 50, Infinity), (changes, size) => {
      let n = 0;
      const xs = changes.map((change, at) => ({
        at,
        n: (n += change),
        key: change === null ? null : n,
      }));
      const expected = xs.map((_, i) => figures(lastOf(xs, size, i)));
      expect(resultsOf(xs, m.rolling(size, figures))).toEqual(expected);
      expect(resultsOf(xs, m.rollingBy('at', size, figures))).toEqual(expected);
    }),
    effort(15),
  );
});

test('a window of sums names the collector that was given no number', () => {
  expect(() => resultsOf([1, '2'], m.rolling(2, m.summing()))).toThrow(
    'summing: expected a number',
  );
  expect(() => resultsOf([1, '2'], m.rolling(2, m.averaging()))).toThrow(
    'averaging: expected a number',
  );
});

test.each([1e17, NaN, Infinity])('%d leaves no trace once it is out of the window', outlier => {
  const figures = m.teeing([m.summing(), m.averaging(), m.deviation(), m.max()]);
  expect(resultsOf([1, outlier, 1, 2, 3, 4], m.rolling(3, figures)).slice(4)).toEqual([
    [6, m.some(2), m.some(1), m.some(3)],
    [9, m.some(3), m.some(1), m.some(4)],
  ]);
});

test.each([10, 1000, Infinity])('the work for an element does not grow with a size of %d', size => {
  let calls = 0;
  const count = m.collector({
    create: () => ({ n: 0 }),
    add: state => void (calls++, state.n++),
    merge: (left, right) => (calls++, { n: left.n + right.n }),
  });
  // One branch that had to run again would make them all do so.
  const all = m.teeing([
    count,
    ...[m.summing, m.averaging, m.summarizing, m.deviation, m.counting].map(make => make()),
    ...[m.first, m.last, m.single, m.min, m.max, m.approxDistinct].map(make => make()),
    m.top(3),
    m.approxQuantile(0.5),
    m.correlating(unwrapped, unwrapped),
    m.partitioningBy(m.gt(5), m.anyMatch(m.gt(7))),
    m.flatMapping(n => [n], m.folding({ empty: 0, concat: Math.max })),
  ]);
  m.pipe(
    m.range(0, 1500),
    m.map(n => n % 50),
    m.rolling(size, all),
    m.counting(),
  );
  expect(calls).toBeLessThanOrEqual(5 * 1500);
});

test('running totals for each group read an element once', () => {
  let calls = 0;
  const totals = m.groupingBy(n => (calls++, n % 2), m.counting());
  m.pipe(m.range(0, 100), m.rolling(Infinity, totals), m.counting());
  expect(calls).toBe(100);
});

test.each(Object.entries(allPaths))('each group has its own window, %s', async (_, run) => {
  const sums = m.flow(m.rolling(2, m.summing()), m.values(), m.toArray());
  expect([
    ...(await run(
      [1, 2, 3, 4, 5],
      m.groupingBy(n => n % 2, sums),
    )),
  ]).toEqual([
    [1, [1, 4, 8]],
    [0, [2, 6]],
  ]);
});

describe('the key of rollingBy', () => {
  const countsOf = (keys, span) => resultsOf(keys, m.rollingBy(unwrapped, span, m.counting()));

  test('may be one Date that is reused', () => {
    const date = new Date(0);
    const counts = m.rollingBy(day => (date.setTime(day * 864e5), date), 7 * 864e5, m.counting());
    expect(resultsOf([0, 6, 7, 20], counts)).toEqual([1, 2, 2, 1]);
  });

  test('covers its equals, however large it is', () => {
    expect(countsOf([1e17, 1e17, 2e17], 1)).toEqual([1, 2, 1]);
  });

  test('must not fall', () => {
    expect(() => countsOf([5, 4], 1)).toThrow(
      new RangeError('rollingBy: expected a key of 5 or later (sort first), got 4'),
    );
    expect(() => countsOf([new Date(1000), new Date(0)], 1)).toThrow(
      '1970-01-01T00:00:01.000Z or later (sort first), got "1970-01-01T00:00:00.000Z"',
    );
  });

  test.each([null, undefined, NaN, Infinity, new Date(NaN)])('must not be %p', key => {
    expect(() => countsOf([key], 1)).toThrow(RangeError);
  });

  test('must not be text', () => {
    expect(() => countsOf(['2026-01-01'], 1)).toThrow(TypeError);
  });
});

describe("a user's collector", () => {
  /** Where the state keeps its total: in itself, in a record, or in a record or an array that it makes later. */
  const layouts = {
    flat: { create: () => ({ n: 0 }), box: state => state },
    nested: { create: () => ({ t: { n: 0 } }), box: state => state.t },
    deep: { create: () => ({ a: { b: { n: 0 } } }), box: state => state.a.b },
    late: { create: () => ({ t: null }), box: state => (state.t ??= { n: 0 }) },
    outgrowing: {
      create: () => ({ n: 0 }),
      box: state => (state.n > 6 ? (state.t ??= { n: state.n }) : (state.t ?? state)),
    },
    listed: { create: () => ({ t: null }), box: state => (state.t ??= [{ n: 0 }])[0] },
  };
  const into = (box, to, from) => ((box(to).n += box(from).n), to);
  const merges = {
    'into left':
      ({ box }) =>
      (left, right) =>
        into(box, left, right),
    'into right':
      ({ box }) =>
      (left, right) =>
        into(box, right, left),
    'into a new state':
      ({ box, create }) =>
      (left, right) =>
        into(box, into(box, create(), left), right),
    'right if left is empty':
      ({ box }) =>
      (left, right) =>
        box(left).n ? into(box, left, right) : right,
    'left if right is empty':
      ({ box }) =>
      (left, right) =>
        box(right).n ? into(box, right, left) : left,
    'adopts the fields of right':
      ({ box }) =>
      (left, right) =>
        box(left).n ? into(box, left, right) : Object.assign(left, right),
  };

  test('gives a fresh run over each window, whatever its state and its merge', () => {
    const named = record => fc.constantFrom(...Object.keys(record));
    const inputs = fc.array(smallIntegers, { maxLength: 14 });
    fc.assert(
      fc.property(named(layouts), named(merges), inputs, sizes, (layout, merge, xs, size) => {
        const { create, box } = layouts[layout];
        const add = (state, n) => void (box(state).n += n);
        const total = m.collector({ create, add, merge: merges[merge](layouts[layout]) });
        expect(resultsOf(xs, m.rolling(size, total)).map(state => box(state).n)).toEqual(
          xs.map((_, i) => sum(lastOf(xs, size, i))),
        );
      }),
      effort(1000),
    );
  });

  test('is merged with the very elements, which it may look up', () => {
    const xs = [1, 3, 2, 0].map(n => ({ n }));
    const scores = new Map(xs.map(x => [x, x.n]));
    const better = (a, b) => (!a || scores.get(b) > scores.get(a) ? b : a);
    const peak = m.collector({
      create: () => ({ best: undefined }),
      add: (state, x) => void (state.best = better(state.best, x)),
      merge: (left, right) => ({ best: better(left.best, right.best) }),
    });
    const steps = m.rolling(2, m.teeing([m.filtering(() => true, peak)]));
    expect(resultsOf(xs, steps).map(([{ best }]) => best.n)).toEqual([1, 3, 3, 2]);
  });

  test.each([50, Infinity])('slides while its state is primitives, with a size of %d', size => {
    let adds = 0;
    const total = m.collector({
      create: () => ({ n: 0 }),
      add: (state, n) => void (adds++, (state.n += n)),
      merge: (left, right) => ({ n: left.n + right.n }),
    });
    m.pipe(
      m.range(0, 200),
      m.rolling(
        size,
        m.filtering(() => true, total),
      ),
      m.counting(),
    );
    expect(adds).toBe(200);
  });

  test('gives the very elements that it has kept', () => {
    const better = (a, b) => (!a || b?.n > a.n ? b : a);
    const peak = m.collector({
      create: () => ({ best: undefined }),
      add: (state, x) => void (state.best = better(state.best, x)),
      merge: (left, right) => ({ best: better(left.best, right.best) }),
      finish: state => state.best,
    });
    const xs = [1, 3, 2, 0, 5].map(n => ({
      n,
      at: new Date(n),
      tags: new Set([n]),
      by: new Map(),
    }));
    expect(resultsOf(xs, m.rolling(3, peak)).map(x => xs.indexOf(x))).toEqual([0, 1, 1, 1, 4]);
  });
});

test('the states of single stay small in a long window', () => {
  const results = m.pipe(m.range(0, 100_000), m.rolling(50_000, m.single()), m.values());
  expect(m.pipe(results, m.filter(m.isSome), m.toArray())).toEqual([m.some(0)]);
});

test('decimal keys that are a span apart are out of the window', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -1e6, max: 1e6 }),
      fc.integer({ min: 2, max: 99 }),
      (start, span) => {
        const keys = [start, start + span - 1, start + span].map(n => n / 10);
        expect(
          resultsOf(
            keys,
            m.rollingBy(x => x, span / 10, m.counting()),
          ),
        ).toEqual([1, 2, 2]);
      },
    ),
    { examples: [[2, 10]] },
  ));
