// The data and the certified values are those of NIST's Statistical Reference Datasets.
import * as m from 'millrace';
import { mergedInParts } from '../support/paths.js';

const wholeAndMerged = (values, collector) =>
  [collector(values), ...[1, 7, 100].map(size => mergedInParts(size, values, collector))].map(
    m.orElseThrow(),
  );

/** The log relative error: how many digits agree. */
const digitsOf = (value, certified) => -Math.log10(Math.abs(value / certified - 1));

const around = whole =>
  [2, ...Array(500).fill([1, 3]).flat()].map(tenths => Number(`${whole}.${tenths}`));

// As doubles, the data of the last two are themselves right to only so many digits of their spread.
test.each([
  ['NumAcc1', [10000001, 10000003, 10000002], 1, 15],
  ['NumAcc2', around(1), 0.1, 14],
  ['NumAcc3', around(1000000), 0.1, 9.4],
  ['NumAcc4', around(10000000), 0.1, 8.2],
])('deviation has the certified value for %s', (_, values, certified, digits) => {
  for (const value of wholeAndMerged(values, m.deviation())) {
    expect(digitsOf(value, certified)).toBeGreaterThanOrEqual(digits);
  }
});

const NORRIS = `
  0.1 0.2, 338.8 337.4, 118.1 118.2, 888.0 884.6, 9.2 10.1, 228.1 226.5, 668.5 666.3, 998.5 996.3, 449.1 448.6,
  778.9 777.0, 559.2 558.2, 0.3 0.4, 0.1 0.6, 778.1 775.5, 668.8 666.9, 339.3 338.0, 448.9 447.5, 10.8 11.6,
  557.7 556.0, 228.3 228.1, 998.0 995.8, 888.8 887.6, 119.6 120.2, 0.3 0.3, 0.6 0.3, 557.6 556.8, 339.3 339.1,
  888.0 887.2, 998.5 999.0, 778.9 779.0, 10.2 11.1, 117.6 118.3, 228.9 229.2, 668.4 669.1, 449.2 448.9, 0.2 0.5`
  .split(',')
  .map(point => point.trim().split(' ').map(Number))
  .map(([y, x]) => ({ x, y }));

test('correlating has the certified line for Norris', () => {
  for (const fit of wholeAndMerged(NORRIS, m.correlating('x', 'y'))) {
    expect(digitsOf(fit.slope, 1.00211681802045)).toBeGreaterThanOrEqual(14);
    expect(digitsOf(fit.correlation ** 2, 0.999993745883712)).toBeGreaterThanOrEqual(14);
    // It is the difference of two numbers that are 1,600 times as large.
    expect(digitsOf(fit.intercept, -0.262323073774029)).toBeGreaterThanOrEqual(12);
  }
});

const fitOf = points => m.pipe(points, m.correlating(0, 1), m.orElseThrow());

test('correlating is stable with timestamps', () => {
  const points = Array.from({ length: 1000 }, (_, i) => [1.8e12 + i, 7 - 2 * i]);
  for (const fit of wholeAndMerged(points, m.correlating(0, 1))) {
    expect(digitsOf(fit.slope, -2)).toBeGreaterThanOrEqual(14);
    expect(digitsOf(fit.intercept, 3.6e12 + 7)).toBeGreaterThanOrEqual(14);
    expect(fit.correlation).toBeGreaterThanOrEqual(-1);
  }
});

test.each([1e-100, 1e100])('the correlation is right at a scale of %d', scale => {
  expect(
    fitOf([
      [0, 0],
      [scale, scale],
      [2 * scale, scale],
    ]).correlation,
  ).toBeCloseTo(Math.sqrt(0.75), 12);
});

test('what is undefined is NaN', () => {
  expect(
    fitOf([
      [1, 1],
      [1, 2],
    ]),
  ).toEqual({ count: 2, covariance: 0, correlation: NaN, slope: NaN, intercept: NaN });
  expect(
    fitOf([
      [1, 5],
      [2, 5],
    ]),
  ).toEqual({ count: 2, covariance: 0, correlation: NaN, slope: 0, intercept: 5 });
  for (const bad of [NaN, Infinity]) {
    expect(
      Object.values(
        fitOf([
          [1, 1],
          [2, bad],
        ]),
      ),
    ).toEqual([2, NaN, NaN, NaN, NaN]);
    expect(
      [
        [1, bad],
        [bad, 1],
      ].map(xs => m.deviation()(xs)),
    ).toEqual([m.some(NaN), m.some(NaN)]);
  }
});
