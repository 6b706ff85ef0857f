import * as m from 'millrace';
import { allPaths, mergedInParts } from '../support/paths.js';
import { never } from '../support/sources.js';

const sales = [
  { shop: 'a', q: 'Q2', n: 1 },
  { shop: null, q: undefined, n: 2 },
  { shop: 'a', q: '__proto__', n: 3 },
  { shop: undefined, q: null, n: 4 },
];
const paths = { ...allPaths, merged: (rows, step) => mergedInParts(1, rows, step) };

describe.each(Object.entries(paths))('%s', (_, run) => {
  test('every row has every column, in order of first encounter, with null for a missing value', async () => {
    expect(JSON.stringify(await run(sales, m.pivot('shop', 'q', m.summing('n'))))).toBe(
      '[{"shop":"a","Q2":1,"null":0,"__proto__":3},{"shop":null,"Q2":0,"null":6,"__proto__":0}]',
    );
  });

  test('with values, a row of any other value still makes its key a row', async () => {
    const cell = m.summing(sale => (sale.q === 'Q2' ? sale.n : never()));
    expect(await run(sales, m.pivot('shop', 'q', cell, ['Q1', 'Q2']))).toEqual([
      { shop: 'a', Q1: 0, Q2: 1 },
      { shop: null, Q1: 0, Q2: 0 },
    ]);
  });

  test('it takes no keys, or several', async () => {
    for (const values of [undefined, [true]]) {
      const pivotBy = keys =>
        run(
          sales.slice(0, 2),
          m.pivot(keys, () => true, m.counting(), values),
        );
      expect(await pivotBy([])).toEqual([{ true: 2 }]);
      expect(await pivotBy(['shop', 'n'])).toEqual([
        { shop: 'a', n: 1, true: 1 },
        { shop: null, n: 2, true: 1 },
      ]);
    }
  });
});

test('empty cells share no result', () => {
  const [, row] = m.pivot('shop', 'q', m.toArray())(sales);
  expect(row.Q2).toEqual([]);
  expect(row.Q2).not.toBe(row['__proto__']);
});

test('a value may not be the name of a key column', () => {
  expect(() => m.pivot('shop', 'q', m.counting())([{ shop: 1, q: 'shop' }])).toThrow(
    new TypeError('pivot: expected each column to be named once, got "shop"'),
  );
});

test('a column of ids is refused', () => {
  const byId = count => m.pivot([], id => id, m.counting())(m.range(0, count));
  expect(Object.keys(byId(10_000)[0])).toHaveLength(10_000);
  expect(() => byId(10_001)).toThrow(RangeError);
});
