import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { allPaths, mergedInParts, syncPaths } from '../support/paths.js';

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
    ['reducing', () => m.reducing(seed, f)],
    ['scan', () => m.flow(m.scan(seed, f), m.last(), m.orElseThrow())],
    ['folding', initial => m.folding({ empty: initial, concat: f })],
  ])('in %s', (_, build) => {
    test.each(Object.entries(allPaths))('starts afresh in each run, %s', async (_, run) => {
      const initial = seed();
      const step = build(initial);
      expect(await run([1, 2], step)).toEqual([1, 2].reduce(f, seed()));
      expect([await run([3], step), initial]).toEqual([f(seed(), 3), seed()]);
    });

    test('starts afresh in each group', () => {
      for (const run of Object.values(syncPaths)) {
        const groups = run(
          [1, 2, 3],
          m.groupingBy(n => n % 2, build(seed())),
        );
        expect([...groups.values()]).toEqual([[1, 3].reduce(f, seed()), f(seed(), 2)]);
      }
    });
  });
});

test('groups do not share the far end of a large histogram', () => {
  const histogram = m.reducing(
    () => Array(20_000).fill(0),
    (slots, n) => (slots[n]++, slots),
  );
  const groups = m.groupingBy(n => n % 2, histogram)([19_998, 19_999]);
  expect([...groups.values()].map(slots => slots.slice(-2))).toEqual([
    [1, 0],
    [0, 1],
  ]);
});

test('a pure reducer may start from a row that a tap marks', () => {
  const rows = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const best = m.reducing(
    () => rows[0],
    (a, b) => (b.n > a.n ? b : a),
  );
  const groups = m.pipe(
    rows,
    m.tap(row => (row.isSeen = true)),
    m.groupingBy(row => row.n % 2, best),
  );
  expect([...groups.values()]).toEqual([rows[2], rows[1]]);
});

test('parts and windows of a Monoid that changes its first argument are right', () => {
  const total = m.folding({ empty: { n: 0 }, concat: (a, b) => ((a.n += b.n), a) });
  const rows = [1, 2, 3, 4].map(n => ({ n }));
  expect(mergedInParts(1, rows, total)).toEqual({ n: 10 });
  expect([...m.rolling(2, total)(rows)].map(([, { n }]) => n)).toEqual([1, 3, 5, 7]);
});

describe.each([
  ['reducing', m.reducing],
  ['scan', (initial, f) => m.flow(m.scan(initial, f), m.last(), m.orElseThrow())],
])('%s', (name, build) => {
  test.each(Object.entries(allPaths))(
    'starts from the very value that it is given, %s',
    async (_, run) => {
      const sentinel = { n: 0 };
      expect(
        await run(
          [1],
          build(
            () => sentinel,
            best => best,
          ),
        ),
      ).toBe(sentinel);
    },
  );

  test('gives each group an instance of its own', () => {
    class Cart {
      data = { totals: { n: 0 } };
    }
    const carts = build(
      () => new Cart(),
      (cart, n) => ((cart.data.totals.n += n), cart),
    );
    const groups = m.groupingBy(n => n, carts)([1, 10]);
    expect([...groups.values()].map(cart => cart.data.totals.n)).toEqual([1, 10]);
  });

  test.each([[[]], [{}], [new Map()]])('refuses %p as it is', initial => {
    expect(() => build(initial, x => x)).toThrow(new RegExp(`^${name}: .*put \\(\\) => before it`));
  });
});
