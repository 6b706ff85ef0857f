import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { cutAt, cuts } from '../support/texts.js';

const inParts = (collector, parts) =>
  m.pipe(parts, m.map(m.partial(collector)), m.merging(collector));
const summary = xs => m.pipe(xs, m.summarizing()).value;

test.each([
  [[-6.18, -9888, 9888, 6.18], 0],
  [[1e100, 1, -1e100], 1],
  [Array(10).fill(0.1), 1],
  [[1, Infinity, 1], Infinity],
  [[-Infinity, 1], -Infinity],
  [[Number.MAX_VALUE, Number.MAX_VALUE], Infinity],
  [[Infinity, -Infinity], NaN],
  [[1, NaN, 1], NaN],
])('the sum of %p is %p, however it is split', (xs, sum) => {
  expect([m.summing()(xs), summary(xs).sum, m.averaging()(xs).value]).toEqual([
    sum,
    sum,
    sum / xs.length,
  ]);
  fc.assert(
    fc.property(
      cuts,
      positions => void expect(inParts(m.summing(), cutAt(xs, positions))).toBe(sum),
    ),
  );
});

test('the variance of values near 1e12 is that of their offsets, however they are split', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1000), { minLength: 1 }), cuts, (offsets, positions) => {
      const [count, sum] = [offsets.length, offsets.reduce((a, b) => a + b)];
      const exact =
        (count * offsets.reduce((total, x) => total + x * x, 0) - sum * sum) / count ** 2;
      const xs = offsets.map(offset => 1e12 + offset);
      expect(summary(xs).variance).toBeCloseTo(exact, 8);
      expect(inParts(m.summarizing(), cutAt(xs, positions)).value.variance).toBeCloseTo(exact, 8);
    }),
  );
});

test('min and max do not depend on where a NaN sits', () => {
  fc.assert(
    fc.property(
      fc.shuffledSubarray([NaN, NaN, 1, 2, 3], { minLength: 5 }),
      cuts,
      (xs, positions) => {
        const extremes = m.teeing([
          m.min(),
          m.max(),
          m.flow(
            m.summarizing(),
            O.map(({ min, max }) => [min, max]),
          ),
        ]);
        expect(extremes(xs)).toEqual([O.some(1), O.some(3), O.some([1, 3])]);
        expect(inParts(extremes, cutAt(xs, positions))).toEqual(extremes(xs));
      },
    ),
  );
});

test.each(['summing', 'averaging', 'summarizing'])(
  '%s refuses what is not a number, and shows it',
  name => {
    expect(() => m[name]()([1, '2'])).toThrow(`${name}: expected a number, got "2"`);
  },
);

test('toTypedArray grows, takes bigints, and refuses what it would have to coerce', () => {
  const floats = m.pipe(m.range(0, 1000), m.toTypedArray(Float64Array));
  expect([floats.length, floats[999], floats.buffer.byteLength]).toEqual([1000, 999, 8000]);
  expect(m.toTypedArray(BigInt64Array)([1n])).toEqual(new BigInt64Array([1n]));
  expect(() => m.toTypedArray(Uint8Array)(['1'])).toThrow(
    'toTypedArray: expected a number, got "1"',
  );
  expect(() => m.toTypedArray(BigInt64Array)([1])).toThrow(
    'toTypedArray: expected a bigint, got 1',
  );
});

test('the mean of equal terms is that term, however they are split', () => {
  const terms = fc.double({ min: -1e305, max: 1e305, noNaN: true }).map(x => x + 0);
  fc.assert(
    fc.property(terms, fc.integer({ min: 1, max: 50 }), cuts, (term, count, positions) => {
      const xs = Array(count).fill(term);
      const merged = inParts(m.averaging(), cutAt(xs, positions));
      expect([m.averaging()(xs).value, merged.value, summary(xs).mean]).toEqual([term, term, term]);
    }),
    { ...effort(500), examples: [[0.1, 3, []]] },
  );
});

test.each([
  [[1, 2, Infinity], NaN],
  [[1, -Infinity, 2, 3], NaN],
  [[Infinity], NaN],
  [[1, NaN, 2], NaN],
  [[1e308, -1e308, 0, 1], Infinity],
])('the variance of %p is %p, in any order and however it is split', (terms, variance) => {
  fc.assert(
    fc.property(fc.shuffledSubarray(terms, { minLength: terms.length }), cuts, (xs, positions) => {
      expect(summary(xs).variance).toBe(variance);
      expect(inParts(m.summarizing(), cutAt(xs, positions)).value.variance).toBe(variance);
    }),
  );
});

test('a whole array is summed and averaged just as its iterator is', () => {
  fc.assert(
    fc.property(fc.array(fc.double()), xs => {
      for (const collector of [m.summing(), m.averaging()]) {
        expect([collector(xs), collector(Float64Array.from(xs))]).toEqual(
          Array(2).fill(collector(xs.values())),
        );
      }
    }),
  );
});
