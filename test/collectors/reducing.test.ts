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

test("parts that share an initial value are refused, and a callback's error wins", () => {
  const lists = () => m.folding({ empty: [], concat: (a, b) => (a.push(...b), a) });
  expect(() => [[[1]], [[2]]].map(m.partial(lists()))).toThrow('initial value');
  expect(() => m.partitioningBy(x => x[0] > 1 && throwing('mine')(), lists())([[1], [2]])).toThrow(
    'mine',
  );
});
