import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { allPaths, syncPaths } from '../support/paths.js';
import { throwing } from '../support/sources.js';

test('reducing tells an undefined start, or result, from none', () => {
  expect([m.reducing(undefined, () => 1)([]), m.reducing(() => undefined)([1, 2, 3])]).toEqual([
    undefined,
    O.some(undefined),
  ]);
});

describe.each([
  ['an array', () => [], (all, x) => (all.push(x), all)],
  ['a record', () => ({}), (all, x) => Object.assign(all, { [x]: true })],
  ['a Map', () => new Map([['sum', 0]]), (all, x) => all.set('sum', all.get('sum') + x)],
  ['a Set', () => new Set(), (all, x) => all.add(x)],
  ['a Date', () => new Date(0), (date, x) => (date.setTime(+date + x), date)],
  ['a typed array', () => new Int8Array(9), (counts, x) => (counts[x]++, counts)],
  ['a copy that shares an array', () => ({ list: [] }), (all, x) => (all.list.push(x), { ...all })],
])('a reducer that changes %s', (_, seed, f) => {
  describe.each([
    ['reducing', initial => m.reducing(initial, f)],
    ['scan', initial => m.flow(m.scan(initial, f), m.last(), m.orElse(initial))],
    ['folding', initial => m.folding({ empty: initial, concat: f })],
  ])('in %s', (name, build) => {
    const complaint = new RegExp(`^${name}: the initial value has been changed.*collector`);

    test.each(Object.entries(allPaths))('works once, and is then refused, %s', async (_, run) => {
      const step = build(seed());
      expect(await run([1, 2], step)).toEqual([1, 2].reduce(f, seed()));
      await expect(async () => run([1], step)).rejects.toThrow(complaint);
    });

    test.each([
      ['groupingBy', step => m.groupingBy(n => n % 2, step)],
      ['partitioningBy', step => m.partitioningBy(n => n > 1, step)],
      ['teeing', step => m.teeing([step, step])],
      [
        'groupAdjacentBy',
        step =>
          m.flow(
            m.groupAdjacentBy(n => n, step),
            m.toArray(),
          ),
      ],
    ])('is refused in %s', (_, around) => {
      for (const run of Object.values(syncPaths)) {
        expect(() => run([1, 2, 3], around(build(seed())))).toThrow(complaint);
      }
    });
  });
});

test('a reducer that only gives its initial value back is not refused, even if that is changed between runs', () => {
  const floor = { n: 2 };
  const best = m.groupingBy(
    x => x.n % 2,
    m.reducing(floor, (a, x) => (x.n > a.n ? x : a)),
  );
  const run = () => [...best([{ n: 1 }, { n: 4 }]).values()];
  expect(run()).toEqual([{ n: 2 }, { n: 4 }]);
  floor.n = 9;
  expect(run()).toEqual([floor, floor]);
});

test('an initial value that its owner empties after each run may be used again', () => {
  const list = [];
  const fill = m.reducing(list, (all, x) => (all.push(x), all));
  expect([1, 2].map(n => fill([n]).splice(0))).toEqual([[1], [2]]);
});

describe.each([
  ['alone', step => step],
  ['in teeing', step => m.teeing([m.counting(), step])],
  ['in partitioningBy', step => m.partitioningBy(n => n > 1, step)],
  ['in groupingBy', step => m.groupingBy(n => n, step)],
])('after a run that failed %s', (_, around) => {
  test.each(Object.entries(allPaths))(
    'the owner may change the initial value, %s',
    async (_, run) => {
      const best = floor => around(m.reducing(floor, (a, n) => (n > a.n ? { n } : a)));
      const floor = { n: 0 };
      const step = best(floor);
      const failing = m.map(n => (n < 3 ? n : throwing('mine')()));
      await expect(async () => run([1, 2, 3], failing, step)).rejects.toBe('mine');
      floor.n = 5;
      expect(await run([1, 7], step)).toEqual(best({ n: 5 })([1, 7]));
    },
  );
});

test("parts that share an initial value are refused, and a callback's error wins", () => {
  const lists = () => m.folding({ empty: [], concat: (a, b) => (a.push(...b), a) });
  expect(() => [[[1]], [[2]]].map(m.partial(lists()))).toThrow('initial value');
  expect(() => m.partitioningBy(x => x[0] > 1 && throwing('mine')(), lists())([[1], [2]])).toThrow(
    'mine',
  );
});

test.each([
  ['URLSearchParams', () => new URLSearchParams(), (all, x) => (all.append('n', x), all)],
  ['URL', () => new URL('file:///'), (url, x) => ((url.pathname += x), url)],
  ['Headers', () => new Headers(), (all, x) => (all.append('n', x), all)],
  ['DataView', () => new DataView(new ArrayBuffer(1)), (view, x) => (view.setInt8(0, x), view)],
])('a change to a %s is refused', (_, seed, f) => {
  expect(() => m.groupingBy(n => n, m.reducing(seed(), f))([1, 2])).toThrow('initial value');
});

test('a late change in a rolling window is refused before it shows', () => {
  const concat = (a, b) => (b.n === 70 ? ((a.n += b.n), a) : { n: a.n + b.n });
  const sums = m.rolling(
    2,
    m.mapping(n => ({ n }), m.folding({ empty: { n: 0 }, concat })),
  );
  const seen = [];
  expect(() =>
    m.pipe(
      m.range(0, 72),
      sums,
      m.forEach(([, { n }]) => seen.push(n)),
    ),
  ).toThrow('initial value');
  expect(seen).toHaveLength(70);
});

test('a getter that caches its result is no change, but a change beside it is', () => {
  class Total {
    constructor(readonly terms) {}
    get sum() {
      return (this.cached ??= this.terms.reduce((a, b) => a + b, 0));
    }
  }
  const byParity = f => m.groupingBy(n => n % 2, m.reducing(new Total([]), f))([1, 2, 3]);
  expect(byParity((total, n) => new Total([total.sum, n])).get(1).sum).toBe(4);
  expect(() => byParity((total, n) => (total.terms.push(n), total))).toThrow('initial value');
});

test('the keys of a large initial value are not listed at each run', () => {
  let listings = 0;
  const table = new Proxy(
    Object.fromEntries(
      m.pipe(
        m.range(0, 50_000),
        m.map(n => [`k${n}`, n]),
      ),
    ),
    {
      ownKeys: target => (listings++, Reflect.ownKeys(target)),
    },
  );
  const step = m.reducing({ table, n: 0 }, (state, n) => ({ ...state, n: state.n + n }));
  step([1]);
  const atFirst = listings;
  expect([step([1, 2]).n, step([4]).n, listings]).toEqual([3, 4, atFirst]);
});
