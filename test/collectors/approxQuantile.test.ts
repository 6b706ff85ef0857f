import fc from 'fast-check';
import * as m from 'millrace';
import { serialize } from 'node:v8';
import { effort } from '../support/effort.js';
import { mergedInParts } from '../support/paths.js';
import { node } from '../support/project.js';

const SHARES = [0, 0.001, 0.25, 0.5, 0.75, 0.99, 1];

test('it is within its error of the term at the position, for any numbers', () => {
  const terms = fc.oneof(
    fc.double({ noNaN: true }).filter(n => n === 0 || Math.abs(n) > 1e-315),
    fc.integer({ min: -3, max: 3 }),
  );
  fc.assert(
    fc.property(fc.array(terms, { minLength: 1 }), fc.constantFrom(0.01, 0.5), (xs, error) => {
      const sorted = Float64Array.from(xs).sort();
      m.approxQuantile(SHARES, { error, interpolate: false })(xs).value.forEach((estimate, i) => {
        const term = sorted[Math.floor(SHARES[i] * (xs.length - 1))];
        if (estimate !== term) expect(Math.abs(estimate / term - 1)).toBeLessThanOrEqual(error);
      });
    }),
    effort(100),
  );
});

// In plain Node, where millions of elements take a moment.
test('so it is on uniform, heavy-tailed, sorted and constant input, of one element to millions', () => {
  const script = `
    import { approxQuantile } from 'millrace';
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const shares = ${JSON.stringify(SHARES)};
    let worst = 0;
    for (const termAt of [() => random() - 0.3, () => random() ** -3, i => i + 1, i => 1 / (i + 1), () => 0.7]) {
      for (const length of [1, 2, 1001, 2_000_001]) {
        const terms = Float64Array.from({ length }, (_, i) => termAt(i));
        const results = [0.01, 0.0001].map(error => [error, approxQuantile(shares, { error, interpolate: false })(terms).value]);
        terms.sort();
        for (const [error, estimates] of results) {
          shares.forEach((p, i) => {
            worst = Math.max(worst, Math.abs(estimates[i] / terms[Math.floor(p * (length - 1))] - 1) / error);
          });
        }
      }
    }
    console.log(worst);`;
  const worstShareOfError = Number(node(['--input-type=module', '--eval', script]));
  expect(worstShareOfError).toBeGreaterThan(0.5);
  expect(worstShareOfError).toBeLessThanOrEqual(1);
});

test('any order and any split give the very same result', () => {
  const collector = m.approxQuantile(SHARES);
  const terms = fc.oneof(
    { weight: 9, arbitrary: fc.integer({ min: -500, max: 500 }).map(n => n / 7) },
    { weight: 1, arbitrary: fc.constantFrom(0, -0, Infinity, -Infinity) },
  );
  fc.assert(
    fc.property(fc.array(terms), fc.integer({ min: 1, max: 5 }), (xs, size) => {
      expect(mergedInParts(size, xs.toReversed(), collector)).toEqual(collector(xs));
    }),
    effort(100),
  );
});

test('the least and the greatest are exact, and a NaN spreads', () => {
  expect(m.approxQuantile([0, 1], undefined, { error: 0.5 })([7, 3, 123.4])).toEqual(
    m.some([3, 123.4]),
  );
  expect(mergedInParts(1, [1, NaN, 2], m.approxQuantile(0))).toEqual(m.some(NaN));
});

test('a state of latencies from a microsecond to an hour stays under 32 KB, however often it is merged', () => {
  const latencies = Array.from({ length: 5000 }, (_, i) => 0.001 * 3.6e9 ** ((i * 0.618) % 1));
  const collector = m.approxQuantile(0.99);
  const states = latencies.map(ms => m.partial(collector)([ms]));
  for (const state of [m.partial(collector)(latencies), m.partial(m.merging(collector))(states)]) {
    expect(serialize(state).length).toBeLessThan(32_000);
    // In memory, each field and each count takes up to eight bytes.
    expect(8 * JSON.stringify(state).split(',').length).toBeLessThan(32_000);
  }
});
