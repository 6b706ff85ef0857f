import fc from 'fast-check';
import * as m from 'millrace';

const isOdd = n => n % 2 !== 0;
const numbers = fc.array(fc.integer({ min: -9, max: 9 }));

/** The first three are read by index as the second of two sources, and the last by its iterator. */
const KINDS = {
  array: values => values,
  'typed array': values => Int8Array.from(values),
  view: values =>
    m.pipe(
      values.flatMap(n => [2 * n + 1, 0]),
      m.filter(isOdd),
      m.map(n => (n - 1) / 2),
    ),
  generator: values =>
    m.defer(function* () {
      yield* values;
    }),
};
const kinds = fc.constantFrom(...Object.keys(KINDS));

test('zip gives the same pairs for every kind of source, collected and looped', () => {
  fc.assert(
    fc.property(numbers, numbers, kinds, kinds, (left, right, leftKind, rightKind) => {
      const pairs = m.zip(KINDS[leftKind](left), KINDS[rightKind](right));
      const expected = left.slice(0, right.length).map((n, i) => [n, right[i]]);
      expect([m.pipe(pairs, m.toArray()), [...pairs]]).toEqual([expected, expected]);
    }),
  );
});

test.each([
  ['zip', (values, other) => m.zip(values, other)],
  ['zipWith', (values, other) => m.zipWith(other, (a, b) => [a, b])(values)],
])('%s throws if a typed array is detached while it is read', (_, zipped) => {
  const other = new Uint8Array(3);
  const detach = () => other.length && structuredClone(other, { transfer: [other.buffer] });
  expect(() =>
    m.pipe(
      zipped([1, 2, 3], other),
      m.forEach(() => void detach()),
    ),
  ).toThrow('detached');
});
