import fc from 'fast-check';
import * as A from 'fp-ts/lib/Array.js';
import * as N from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';

const sorted = (xs, ...orders) =>
  m.pipe(xs, m.sortBy(...(orders.length ? orders : [itself])), m.toArray());
const itself = x => x;
const missing = [null, undefined, NaN, new Date(NaN)];

test.each([
  [
    'numbers and bigints',
    fc.oneof(fc.integer(), fc.bigInt(-9n, 9n), fc.constantFrom(Infinity, -Infinity)),
  ],
  ['strings', fc.string({ unit: 'binary', maxLength: 2 })],
  ['booleans', fc.boolean()],
  ['Dates', fc.date({ noInvalidDate: true })],
])('%s sort stably, with missing keys last in both directions', (_, keys) => {
  fc.assert(
    fc.property(fc.array(fc.oneof(keys, fc.constantFrom(...missing))), list => {
      const rows = list.map((key, id) => ({ key, id }));
      const keyOf = row => row.key;
      const model = sign => [
        ...rows
          .filter(row => !missing.includes(row.key))
          .sort((a, b) => sign * ((a.key > b.key) - (a.key < b.key))),
        ...rows.filter(row => missing.includes(row.key)),
      ];
      expect(sorted(rows, keyOf)).toEqual(model(1));
      expect(sorted(rows, m.desc(keyOf))).toEqual(model(-1));
      expect(sorted(rows, m.desc(m.desc(row => [row.key])))).toEqual(model(1));
      expect(
        sorted(
          rows,
          m.desc(row => [row.key]),
        ),
      ).toEqual(model(-1));
      expect(m.pipe(rows, m.top(3, keyOf))).toEqual(model(-1).slice(0, 3));
      expect(m.pipe(rows, m.bottom(Infinity, keyOf))).toEqual(model(1));
      const leader = sign => A.head(model(sign).filter(row => row.key != null));
      expect(m.pipe(rows, m.maxBy(keyOf))).toEqual(leader(-1));
      expect(m.pipe(rows, m.maxBy(m.desc(keyOf)))).toEqual(leader(1));
    }),
  );
});

test('arrays compare left to right, and a prefix comes first', () => {
  expect(sorted([[2], [1, 10], [1, 9, 0], [], [1, 9]])).toEqual([
    [],
    [1, 9],
    [1, 9, 0],
    [1, 10],
    [2],
  ]);
  expect(
    sorted([
      [[1, 2], 1],
      [[1, 2], 0],
      [[1], 5],
    ]),
  ).toEqual([
    [[1], 5],
    [[1, 2], 0],
    [[1, 2], 1],
  ]);
});

test('keys of different kinds, and what is no key, are refused', () => {
  expect(() => sorted([1, '1'])).toThrow(/^sortBy: expected a key of the same kind as .*, got /);
  expect(() => sorted([[1], [new Date(1)]])).toThrow('the same kind');
  expect(() => m.pipe([{}, {}], m.max())).toThrow('max: expected a key that is');
  expect(() => sorted([1, 2], { compare: (a, b) => a > b })).toThrow(
    'sortBy: expected compare to return a number',
  );
  expect(() => m.desc((a, b) => a - b)).toThrow('desc: expected a selector of one argument');
});

test('an Ord or a Collator is an order, and never sees a missing key', () => {
  expect(sorted([NaN, 1, 2], m.desc(N.Ord))).toEqual([2, 1, NaN]);
  const names = ['Östen', undefined, 'Zara', 'adam'].map(name => ({ name }));
  expect(
    sorted(names, m.desc(m.comparing(p => p.name, new Intl.Collator('sv')))).map(p => p.name),
  ).toEqual(['Östen', 'Zara', 'adam', undefined]);
  expect(
    sorted(
      names,
      m.comparing(
        p => p.name,
        name => name.length,
      ),
    ).at(-1),
  ).toEqual({ name: undefined });
});

test('desc gives an Ord that the real fp-ts can use', () => {
  const ord = m.desc(itself);
  expect(A.sort(ord)([1, 3, 2])).toEqual([3, 2, 1]);
  expect([ord.compare(1, 9), ord.compare(9, 1), ord.compare(1, 1), ord.equals(1, 1)]).toEqual([
    1,
    -1,
    0,
    true,
  ]);
  expect(sorted([2, 1, 3], { ...ord, compare: N.Ord.compare })).toEqual([1, 2, 3]);
});

test('a selector runs once per element, however it is wrapped', () => {
  let calls = 0;
  sorted([5, 3, 8, 1, 9, 2], m.desc(m.comparing(n => (calls++, n), N.Ord)));
  expect(calls).toBe(6);
});

test('preferring ranks a value by its first place in the list', () => {
  expect(sorted(['x', 'a', 'y', 'b'], m.preferring(itself, ['b', 'a', 'b']))).toEqual([
    'b',
    'a',
    'x',
    'y',
  ]);
  expect(() => m.preferring(itself, 1)).toThrow('preferring: expected an iterable');
});

test('a missing key wins only where there is nothing else', () => {
  expect([m.min()([NaN, 2, NaN]), m.max()([null, 2]), m.max()([NaN])]).toEqual([
    O.some(2),
    O.some(2),
    O.some(NaN),
  ]);
});

test('a class with a static compare is an order, wherever one is taken', () => {
  class Day {
    constructor(year, month, day) {
      this.number = 10_000 * year + 100 * month + day;
    }
    static compare(a, b) {
      return a.number - b.number;
    }
  }
  const [a, b, c] = [1, 2, 3].map(day => new Day(2001, 1, day));
  expect([...m.sortBy(Day)([b, null, c, a])]).toEqual([a, b, c, null]);
  expect([...m.sortBy(m.desc(m.comparing(day => day, Day)))([b, c, a])]).toEqual([c, b, a]);
  expect([m.top(1, Day)([a, c, b]), m.minBy(Day)([b, a]).value]).toEqual([[c], a]);
  expect([...m.mergeSorted([[a, c], [b]], Day)]).toEqual([a, b, c]);
  expect(m.pipe([Buffer.of(2), Buffer.of(1)], m.sortBy(Buffer), m.flatten(), m.toArray())).toEqual([
    1, 2,
  ]);
});
