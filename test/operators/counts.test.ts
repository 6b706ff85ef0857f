import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { pulledAndPushed } from '../support/paths.js';
import { endless } from '../support/sources.js';

test('every count and size matches its model', () => {
  const counts = fc.oneof(fc.nat(12), fc.constant(Infinity));
  const sizes = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(1, 2, 3, null, undefined)),
      counts,
      sizes,
      sizes,
      (xs, n, size, step) => {
        const cut = Math.max(0, xs.length - n);
        const windows = every => xs.flatMap((_, i) => (i % every ? [] : [xs.slice(i, i + size)]));
        expect([pulledAndPushed(xs, m.take(n)), pulledAndPushed(xs, m.drop(n))]).toEqual([
          xs.slice(0, n),
          xs.slice(n),
        ]);
        expect([pulledAndPushed(xs, m.dropLast(n)), pulledAndPushed(xs, m.takeLast(n))]).toEqual([
          xs.slice(0, cut),
          xs.slice(cut),
        ]);
        expect(pulledAndPushed(xs, m.chunk(size))).toEqual(windows(size));
        expect(pulledAndPushed(xs, m.windowed(size, step))).toEqual(
          windows(step).filter(window => window.length === size),
        );
      },
    ),
    effort(300),
  );
});

test.each([
  ['takeLast(0)', m.takeLast(0)],
  ['drop(Infinity)', m.drop(Infinity)],
  ['dropLast(Infinity)', m.dropLast(Infinity)],
])('%s reads nothing', (_, operator) => {
  const source = endless();
  expect([pulledAndPushed(source, operator), source.pulled]).toEqual([[], 0]);
});
