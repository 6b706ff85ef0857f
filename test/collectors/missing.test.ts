import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { Money } from '../support/keys.js';
import { allPaths, mergedInParts, syncPaths } from '../support/paths.js';

const NUMERIC = {
  summing: m.summing,
  averaging: m.averaging,
  deviation: m.deviation,
  summarizing: m.summarizing,
  median: m.median,
  quantile: f => m.quantile(0.3, f),
  approxQuantile: f => m.approxQuantile(0.3, f),
  correlating: f => m.correlating(f, 'at'),
};
const SKIPPING = {
  ...NUMERIC,
  summingBigInt: f => m.summingBigInt(row => (row[f] == null ? row[f] : BigInt(row[f]))),
  approxDistinct: m.approxDistinct,
  joining: f => m.mapping(row => row[f], m.joining(',')),
  min: m.min,
  max: m.max,
  minBy: m.minBy,
  maxBy: f => m.maxBy(m.desc(f), f),
  minAll: f => m.minAll(m.comparing(f, { compare: (a, b) => a - b })),
  maxAll: m.maxAll,
};
const rows = fc
  .array(fc.constantFrom(0, 2, 4, null, undefined), { maxLength: 9 })
  .map(values => values.map((n, at) => ({ n, at })));
const present = list => list.filter(({ n }) => n != null);
const rounded = result =>
  JSON.stringify(result, (_, x) =>
    typeof x === 'number' ? Math.round(x * 1e6) : typeof x === 'bigint' ? `${x}` : x,
  );

describe.each(Object.entries(SKIPPING))('%s', (_, step) => {
  test('gives what it would without the missing values, on every path', () =>
    fc.assert(
      fc.asyncProperty(rows, async list => {
        const expected = step('n')(present(list));
        for (const run of Object.values(allPaths)) {
          expect(await run(list, step('n'))).toEqual(expected);
        }
        expect(rounded(mergedInParts(2, list, step('n')))).toBe(rounded(expected));
      }),
      effort(15),
    ));

  test('counts a missing value towards the size of a window', () => {
    fc.assert(
      fc.property(rows, fc.constantFrom(1, 2, 3, Infinity), (list, size) => {
        const windows = list.map((_, at) => list.slice(Math.max(0, at + 1 - size), at + 1));
        expect(rounded(m.pipe(list, m.rolling(size, step('n')), m.values(), m.toArray()))).toBe(
          rounded(windows.map(window => step('n')(present(window)))),
        );
      }),
      effort(60),
    );
  });
});

test('elements that are numbers may be missing too', () => {
  const collectors = [m.summing(), m.averaging(), m.max(), m.joining(',')];
  expect(collectors.map(f => f([1, null, 3, undefined]))).toEqual([4, m.some(2), m.some(3), '1,3']);
  expect(collectors.map(f => f([null]))).toEqual([0, m.none, m.none, '']);
  expect([m.summing()([NaN, null]), m.max()([null, NaN])]).toEqual([NaN, m.some(NaN)]);
});

test('an element with one of several keys can win', () => {
  const list = [
    { a: null, b: null },
    { a: null, b: 1 },
  ];
  expect([m.minBy('a', 'b')(list), m.minAll('a')(list)]).toEqual([m.some(list[1]), []]);
});

test.each([
  ...Object.entries(NUMERIC),
  ['summingBigInt', m.summingBigInt],
  ['approxDistinct', f => m.approxDistinct(['at', f])],
])('%s refuses a name that a row does not have', (name, step) => {
  for (const run of Object.values(syncPaths)) {
    const list = [0, 1].map(at => ({ at, tip: undefined }));
    expect(() => run(list, step('tip'))).not.toThrow();
    expect(() => run(list, step('tpi'))).toThrow(
      `${name}: a row has no column "tpi", only ["at", "tip"]`,
    );
  }
});

test.each(Object.entries(NUMERIC))('%s names the column and a remedy', (name, step) => {
  const remedy = 'convert it, as in x => x["n"] == null ? null : Number(x["n"])';
  const money = Object.assign(new Money(5), { toString: () => '5' });
  for (const [n, shown] of [
    ['5', '"5"'],
    [5n, '5n'],
    [money, 'an instance of Money'],
  ]) {
    for (const collector of [step('n'), m.flow(m.rolling(2, step('n')), m.toArray())]) {
      expect(() => collector([{ n, at: 0 }])).toThrow(
        `${name}: expected a number in the column "n", got ${shown}; ${remedy}`,
      );
    }
  }
  expect(() => step('n')([{ n: true, at: 0 }])).toThrow(/got true$/);
});

test('a sum of bigints is pointed to summingBigInt', () => {
  expect(() => m.summing()([1n])).toThrow('Number(x), or use summingBigInt');
  expect(() => m.summingBigInt()(['1'])).toThrow('BigInt(x)');
});

test('a typed array has no place for a missing value', () => {
  expect(() => m.toTypedArray(Float64Array)([null])).toThrow('expected a number, got null');
});

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  const list = [undefined, 'a', null, undefined].map(k => ({ k, j: k === 'a' ? [1] : k }));

  test('null and undefined are one group, which shows the first', async () => {
    const n = m.counting();
    expect(await run(list, m.aggregateBy('k', { n }))).toStrictEqual([
      { k: undefined, n: 3 },
      { k: 'a', n: 1 },
    ]);
    expect(await run(list.slice(1), m.aggregateBy(['k', 'j'], { n }))).toStrictEqual([
      { k: 'a', j: [1], n: 1 },
      { k: null, j: null, n: 2 },
    ]);
    for (const key of ['k', 'j', ['k', 'j']]) {
      expect(await run(list, m.perKey(key, m.take(1)), n)).toBe(2);
      expect((await run(list, m.groupingBy(key))).size).toBe(3);
    }
  });
});

test('partitions unite their missing groups', () => {
  const list = [{ k: null }, { k: undefined }, { k: undefined }, { k: null }];
  for (const n of [m.counting(), m.flow(m.take(9), m.counting())]) {
    for (const size of [1, 2]) {
      expect(mergedInParts(size, list, m.aggregateBy('k', { n }))).toEqual([{ k: null, n: 4 }]);
    }
  }
});
