import fc from 'fast-check';
import * as m from 'millrace';
import { allPaths, mergedInParts } from '../support/paths.js';
import { endless } from '../support/sources.js';

const n = m.counting();
const paths = { ...allPaths, merged: (rows, ...steps) => mergedInParts(1, rows, m.flow(...steps)) };

describe.each(Object.entries(paths))('%s', (_, run) => {
  test('there is a row of totals for no input', async () => {
    const columns = { n, mean: m.averaging('k') };
    expect(await run([], m.aggregateBy([], columns))).toStrictEqual([{ n: 0, mean: undefined }]);
    expect(await run([], m.subtotalsBy('k', { n }))).toStrictEqual([
      { k: undefined, level: 0, n: 0 },
    ]);
    expect(await run([], m.aggregateBy('k', { n }))).toEqual([]);
  });

  test('subtotalsBy can give its level another name', async () => {
    expect(
      await run([{ level: 'warn' }], m.subtotalsBy('level', { n }, { level: 'depth' })),
    ).toEqual([
      { level: 'warn', depth: 1, n: 1 },
      { level: undefined, depth: 0, n: 1 },
    ]);
  });

  describe.each([
    ['every value', () => undefined],
    ['listed values', values => values.slice(0, 1)],
  ])('a pivot of %s', (_, listOf) => {
    const pivot = async values =>
      run(
        values.map(v => ({ v })),
        m.pivot([], 'v', n, listOf(values)),
      );

    test('names a Date by its ISO form', async () => {
      const [row] = await pivot([new Date(100), new Date(900), new Date(100)]);
      expect(row['1970-01-01T00:00:00.100Z']).toBe(2);
    });

    test.each([
      [[null, 'null'], 'would both name the column "null"'],
      [[1, '1'], 'the unequal values 1 and "1"'],
      [[{ a: 1 }, { a: 2 }], 'expected a value with a text'],
      [[[1]], 'expected a value with a text'],
      [[new Date(NaN)], 'expected a value with a text'],
    ])('refuses %j', (values, message) => expect(pivot(values)).rejects.toThrow(message));
  });

  test('binningBy skips a missing value', async () => {
    const bins = await run(
      [1, null, m.none, m.some(5)],
      m.binningBy(x => x, [3], n),
    );
    expect(bins.map(bin => bin.result)).toEqual([1, 1]);
  });

  test('mode compares by value, and a weighted mean is none if the weights sum to 0', async () => {
    expect(await run([[2], [1], [1], null, null, null], m.mode())).toEqual(m.some([1]));
    expect(
      await run(
        [1, -1],
        m.averaging(x => x, { weight: x => x }),
      ),
    ).toEqual(m.none);
    expect(
      await run(
        [
          [1, 3],
          [5, 1],
          [9, null],
        ],
        m.averaging(0, { weight: 1 }),
      ),
    ).toEqual(m.some(2));
  });
});

test('subtotalsBy names its option at a clash with the level', () => {
  expect(() => m.subtotalsBy('level', {})).toThrow("pass { level: 'depth' }");
});

test('pivot refuses too many columns as they come', () => {
  const source = endless();
  expect(() => m.pivot([], id => id, n)(source)).toThrow(RangeError);
  expect(source.pulled).toBe(10_001);
});

test('toPlain keeps a field that is undefined', () => {
  const rows = m.pipe([], m.aggregateBy([], { mean: m.averaging() }), m.toPlain());
  expect(JSON.stringify([rows, m.toPlain()(new Map([['a', undefined]]))])).toBe(
    '[[{"mean":null}],{"a":null}]',
  );
});

describe.each([
  ['countingDistinct', m.countingDistinct],
  ['counting', m.counting],
  ['mode', m.mode],
  ['median', m.median],
  ['quantile', select => m.quantile([0, 0.3, 1], select)],
  [
    'a filtered pair',
    select => m.filtering(x => x !== 3, m.teeing([m.median(select), m.counting()])),
  ],
])('a running %s', (_, build) => {
  test('is that of each start of the input', () =>
    fc.assert(
      fc.property(
        fc.array(fc.oneof(fc.nat(6), fc.constantFrom(null, 0.5, Infinity, NaN)), {
          size: 'medium',
        }),
        xs => {
          const collector = build(x => x);
          const running = m.pipe(xs, m.rolling(Infinity, collector), m.values(), m.toArray());
          expect(running).toEqual(xs.map((_, i) => collector(xs.slice(0, i + 1))));
        },
      ),
    ));

  // In quadratic time this would take many minutes.
  test('gets through 100,000 distinct values', () => {
    expect(
      m.pipe(
        m.range(0, 100_000),
        m.rolling(
          Infinity,
          build(x => -x),
        ),
        m.counting(),
      ),
    ).toBe(100_000);
  });
});
