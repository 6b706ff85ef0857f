// Terms that lie far apart, or far from 1.
import fc from 'fast-check';
import * as m from 'millrace';
import { serialize } from 'node:v8';

const inParts = (parts, collector) => m.merging(collector)(parts.map(m.partial(collector)));
const bothWays = (xs, collector) =>
  [
    collector(xs),
    inParts(
      xs.map(x => [x]),
      collector,
    ),
  ].map(m.orElseThrow());
const SCALES = [1e-300, 1e-170, 1e-51, 1, 1e129, 1e160, 5e307];

test.each(SCALES)('the deviation of terms near %d', s => {
  for (const result of bothWays([s, 2 * s, 3 * s], m.deviation())) {
    expect(result / s).toBeCloseTo(1, 12);
  }
  for (const result of bothWays([-3 * s, 0, 3 * s], m.deviation())) {
    expect(result / s).toBeCloseTo(3, 12);
  }
});

test('tiny terms beside huge ones, in either order', () => {
  for (const xs of [
    [1e-200, 1, 3e200],
    [3e200, 1, 1e-200],
  ]) {
    for (const result of bothWays(xs, m.deviation())) {
      expect(result / 1e200).toBeCloseTo(Math.sqrt(3), 12);
    }
  }
});

test('a variance is infinite only if it is out of range', () => {
  const varianceOf = s => m.orElseThrow()(m.summarizing()([-s, s, -s, s])).variance;
  expect([1e154, 1e160, 2 ** -500].map(varianceOf)).toEqual([1e154 ** 2, Infinity, 2 ** -1000]);
});

test.each(SCALES.flatMap(s => SCALES.map(t => [s, t])))(
  'the line through points near %d and %d',
  (s, t) => {
    const points = [0, 1, 2].map(n => [n * s, (n + 1) * t]);
    const ratio = (actual, expected) => (actual === expected ? 1 : actual / expected);
    for (const line of bothWays(points, m.correlating(0, 1))) {
      expect(line.correlation).toBeCloseTo(1, 12);
      expect(line.intercept / t).toBeCloseTo(1, 12);
      expect(ratio(line.slope, t / s)).toBeCloseTo(1, 9);
      expect(ratio(line.covariance, s * t)).toBeCloseTo(1, 9);
    }
  },
);

describe('approxQuantile', () => {
  test('two terms that lie far apart make a small state', () => {
    const state = m.partial(m.approxQuantile(0.5, { error: 1e-4 }))([1e-9, 1e9]);
    expect(serialize(state).length).toBeLessThan(1000);
  });

  test('with interpolate, it is within its error of quantile, however the terms lie', () => {
    const terms = fc.array(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), {
      minLength: 1,
      maxLength: 60,
    });
    const shares = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(
        terms,
        shares,
        fc.constantFrom(1e-4, 0.01, 0.3),
        fc.constantFrom(1, -1),
        (sizes, p, error, sign) => {
          const xs = sizes.map(size => sign * size);
          const exact = m.orElseThrow()(m.quantile(p)(xs));
          const [whole, merged] = bothWays(xs, m.approxQuantile(p, { error, interpolate: true }));
          expect(Math.abs(whole / exact - 1)).toBeLessThanOrEqual(error);
          expect(merged).toBe(whole);
        },
      ),
    );
    expect(m.approxQuantile(0.99, { interpolate: true })([1, 100])).toEqual(
      m.quantile(0.99)([1, 100]),
    );
    expect(() => m.approxQuantile(0.5, { interpolate: 1 })).toThrow('interpolate to be a boolean');
  });
});

test.each([
  [m.approxQuantile(0.5), m.approxQuantile(0.5, { error: 0.001 })],
  [m.binningBy(n => n, [0, 5]), m.binningBy(n => n, [0, 5, 9])],
  [m.teeing([m.counting()]), m.teeing([m.counting(), m.summing()])],
])('a state of another collector is not merged (%#)', (ours, theirs) => {
  expect(() => m.merging(ours)([m.partial(theirs)([1, 2])])).toThrow(
    'give partial and merging the same collector',
  );
});
