import * as m from 'millrace';

const awkward = ['__proto__', 'constructor', 'toString'];
const entries = awkward.map(key => [key, { key }]);

test.each([
  ['toRecord', () => m.pipe(entries, m.toRecord())],
  [
    'teeing',
    () =>
      m.pipe([], m.teeing(Object.fromEntries(entries.map(([key, value]) => [key, () => value])))),
  ],
  [
    'bind',
    () =>
      m.pipe(
        [entries[0][1]],
        m.bindTo('__proto__'),
        ...entries.slice(1).map(([key, value]) => m.bind(key, () => [value])),
        m.toArray(),
      )[0],
  ],
])('in a record from %s, __proto__, constructor and toString are ordinary own keys', (_, build) => {
  expect(Object.entries(build())).toEqual(entries);
  expect(Object.getPrototypeOf(build())).toBe(Object.prototype);
});

test('they are ordinary keys in groupingBy and toMap too', () => {
  expect([
    ...m.pipe(
      awkward,
      m.groupingBy(key => key),
    ),
  ]).toEqual(awkward.map(key => [key, [key]]));
  expect([...m.pipe(entries, m.toMap())]).toEqual(entries);
});
