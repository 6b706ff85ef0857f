import fc from 'fast-check';
import * as m from 'millrace';
import { serialize } from 'node:v8';
import { effort } from '../support/effort.js';
import { Money, Price, Secret } from '../support/keys.js';
import { mergedInParts } from '../support/paths.js';
import { node } from '../support/project.js';

test('a few keys are counted exactly, by the equality rule', () => {
  const keys = fc.letrec(tie => ({
    key: fc.oneof(
      fc.constantFrom(
        0,
        -0,
        1,
        1n,
        '1',
        0.5,
        2 ** 32,
        NaN,
        'NaN',
        null,
        'null',
        undefined,
        true,
        '',
        '\0',
      ),
      fc.string({ maxLength: 3 }),
      fc.constantFrom(0, 1, NaN).map(time => new Date(time)),
      fc.array(tie('key'), { maxLength: 2 }),
    ),
  })).key;
  fc.assert(
    fc.property(fc.array(keys, { maxLength: 40, size: 'max' }), xs => {
      expect(m.approxDistinct()(xs)).toBe(
        m.pipe(xs, m.reject(m.isNullish), m.distinct(), m.counting()),
      );
    }),
    effort(100),
  );
  expect(m.approxDistinct()(m.range(0, 256))).toBe(256);
});

// In plain Node, where millions of elements take a moment.
test('the standard error is under 1% at every size, for keys that are alike', () => {
  const script = `
    import { approxDistinct, range } from 'millrace';
    const kinds = [
      i => i,
      i => i * 65536,
      i => i / 8,
      i => '10.' + (i >> 16) + '.' + ((i >> 8) & 255) + '.' + (i & 255),
      i => 'https://example.org/items/' + i + '?page=1',
    ];
    const errors = [[300, 20], [3000, 20], [40_000, 12], [1_000_000, 1]].map(([size, runs]) =>
      kinds.flatMap(key =>
        Array.from({ length: runs }, (_, run) => approxDistinct(key)(range(run * size, (run + 1) * size)) / size - 1),
      ),
    );
    errors.push([approxDistinct(i => [i % 300, new Date(i - (i % 300))])(range(0, 100_000)) / 100_000 - 1]);
    console.log(JSON.stringify(errors));`;
  const errors = JSON.parse(node(['--input-type=module', '--eval', script]));
  const rootMeanSquare = xs => Math.hypot(...xs) / Math.sqrt(xs.length);
  // The last two sizes have too few runs for a mean of their own.
  for (const each of [...errors.slice(0, 3), errors.flat()]) {
    expect(rootMeanSquare(each)).toBeLessThan(0.01);
  }
  expect(Math.max(...errors.flat().map(Math.abs))).toBeLessThan(0.03);
});

test.each([255, 256, 257, 3000])('any split of %d keys gives the very same result', count => {
  const keys = [...m.range(0, count), ...m.range(0, 100)];
  for (const size of [7, 200, 300]) {
    expect(mergedInParts(size, keys.toReversed(), m.approxDistinct())).toBe(
      m.approxDistinct()(keys),
    );
  }
});

test('a state is small for a few keys, and 16 KB for any more', () => {
  const sizeFor = count => serialize(m.partial(m.approxDistinct())(m.range(0, count))).length;
  expect(sizeFor(5)).toBeLessThan(200);
  expect(sizeFor(20_000)).toBeLessThan(16_600);
});

test.each([[new Map()], [[1, { at: new Error() }]], [Symbol('a')], [Math.abs]])(
  '%p is refused as a key',
  key => {
    expect(() => m.approxDistinct()([key])).toThrow(
      'approxDistinct: expected a key that is compared by value',
    );
  },
);

test('instances count by their text and fields, and those that only their class can tell apart are refused', () => {
  const prices = ['EUR', 'USD', 'EUR'].map(currency => new Price(5, currency));
  expect(m.approxDistinct()([...prices, new Money(1), new Money(1)])).toBe(3);
  expect(() => m.approxDistinct()([new Secret('a'), new Secret('b')])).toThrow(
    'approxDistinct: two unequal instances of Secret have the text "[redacted]"',
  );
});
