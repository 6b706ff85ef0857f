import * as d3 from 'd3-array';
import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { read } from '../support/project.js';

const dataset = name => JSON.parse(read(`node_modules/vega-datasets/data/${name}.json`));
const SHARES = [0, 0.01, 0.25, 0.5, 0.95, 0.999, 1];
const inParts = (rows, collector) =>
  m.pipe(
    rows,
    m.chunk(97),
    m.map(part => structuredClone(m.partial(collector)(part))),
    m.merging(collector),
  );

describe.each([
  ['flights-20k', 'delay', [-15, 0, 15, 60, 180]],
  ['movies', 'IMDB Rating', [2, 4, 6, 8]],
  ['cars', 'Miles_per_Gallon', [10, 20, 30, 40]],
])('over %s, whole and merged from parts', (name, column, edges) => {
  const rows = dataset(name);
  const valueOf = row => row[column];
  const expectOnEveryPath = (downstream, expected) => {
    const collector = m.flow(m.mapNonNullish(valueOf), downstream);
    expect(collector(rows)).toEqual(expected);
    expect(compile(collector)(rows)).toEqual(expected);
    expect(inParts(rows, collector)).toEqual(expected);
  };

  test("the quantiles are d3's", () => {
    expectOnEveryPath(m.quantile(SHARES), m.some(SHARES.map(p => d3.quantile(rows, p, valueOf))));
    expectOnEveryPath(m.median(), m.some(d3.median(rows, valueOf)));
  });

  test("the bins are d3's", () => {
    const bins = d3.bin().value(valueOf).domain([-Infinity, Infinity]).thresholds(edges)(rows);
    expectOnEveryPath(
      m.binningBy(n => n, edges),
      bins.map(bin => ({ from: bin.x0, to: bin.x1, result: bin.map(valueOf) })),
    );
  });
});

test('a quantile is what sorting gives', () => {
  const numbers = fc.array(fc.integer({ min: -20, max: 20 }), {
    minLength: 1,
    maxLength: 200,
    size: 'max',
  });
  const shares = fc.array(fc.double({ min: 0, max: 1, noNaN: true }));
  fc.assert(
    fc.property(numbers, shares, (xs, ps) => {
      const sorted = xs.toSorted((a, b) => a - b);
      expect(m.quantile(ps)(xs)).toEqual(m.some(ps.map(p => d3.quantileSorted(sorted, p))));
    }),
  );
});

test.each([
  [[1, NaN, 3], NaN],
  [[Infinity, Infinity], Infinity],
  [[-Infinity, 1], -Infinity],
  [[1, Infinity], Infinity],
  [[1, 2, Infinity], 2],
  [[-Infinity, Infinity], NaN],
  [[-Number.MAX_VALUE, Number.MAX_VALUE], 0],
])('the median of %p is %p', (terms, expected) => {
  expect(m.median()(terms)).toEqual(m.some(expected));
});

test.each([
  ['sorted', n => n, 249_999.5],
  ['reversed', n => -n, -249_999.5],
  ['constant', () => 7, 7],
  ['rising and falling', n => Math.min(n, 499_999 - n), 124_999.5],
])('a long %s input does not overflow the stack', (_, f, expected) => {
  expect(m.pipe(m.range(0, 500_000), m.median(f))).toEqual(m.some(expected));
});

test('the outer bins take in the infinities, and no bin takes NaN', () => {
  const counts = edges =>
    m.flow(
      m.binningBy(n => n, edges, m.counting()),
      m.map(bin => bin.result),
      m.toArray(),
    );
  expect(counts([0])([-Infinity, -0, 0, Infinity])).toEqual([1, 3]);
  expect(counts([])([-1, 1])).toEqual([2]);
  expect(() => counts([0])([NaN])).toThrow('binningBy: expected a number that has a bin, got NaN');
});
