import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { tracked } from '../support/sources.js';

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

test('a duplicate key is an error that names it and both values, also between parts', () => {
  expect(() =>
    m.toMap()([
      ['a', 1],
      ['a', 2],
    ]),
  ).toThrow('toMap: the key "a" has two values, 1 and 2');
  expect(() =>
    m.toMap(x => [x.k])([
      { k: 1, v: 1 },
      { k: 1, v: 2 },
    ]),
  ).toThrow('the key [1] has two values, {"k":1,"v":1} and {"k":1,"v":2}');
  expect(() =>
    m.toRecord()([
      [1, [1n]],
      ['1', ['x'.repeat(999)]],
    ]),
  ).toThrow(/^toRecord: the key "1" has two values, \[object Array\] and \["x{198}…;/);
  expect(() =>
    m.pipe([[['a', 1]], [['a', 2]]], m.map(m.partial(m.toMap())), m.merging(m.toMap())),
  ).toThrow('the key "a"');
});

test('toMap and toRecord merge the values of pairs, and refuse what is no pair or no key', () => {
  expect(
    m.toMap(
      undefined,
      undefined,
      (a, b) => a + b,
    )([
      ['a', 1],
      ['a', 2],
    ]),
  ).toEqual(new Map([['a', 3]]));
  expect(() => m.toMap()(['ab'])).toThrow('toMap: expected a [key, value] pair');
  expect(() => m.toRecord(x => x)([null])).toThrow(
    'toRecord: expected a key that is a string, number or symbol, got null',
  );
});

test('groupingBy and partitioningBy give arrays by default, and keys are listed once', () => {
  expect([...m.groupingBy(n => n % 3, undefined, { keys: [2, 0, 2].values() })([1, 2, 5])]).toEqual(
    [
      [2, [2, 5]],
      [0, []],
    ],
  );
  expect(m.partitioningBy(n => n % 2)([1, 2, 3])).toEqual([[1, 3], [2]]);
});

test('teeing keeps any number of results in order, arrays and symbol keys too', () => {
  const positions = [...Array(23).keys()];
  expect(
    m.teeing(positions.map(i => m.flow(m.drop(i), m.take(1), m.toArray())))(positions),
  ).toEqual(positions.map(i => [i]));
  expect(m.teeing({ [Symbol.iterator]: m.counting() })([1])[Symbol.iterator]).toBe(1);
});

test('joining spells every element, and has no separator by default', () => {
  expect([
    m.joining()([1, null, undefined]),
    m.joining(',', '[', ']')([]),
    m.joining(',')(['', '']),
  ]).toEqual(['1nullundefined', '[]', ',']);
});

test('reducing tells an undefined start, or result, from none', () => {
  expect([m.reducing(undefined, () => 1)([]), m.reducing(() => undefined)([1, 2, 3])]).toEqual([
    undefined,
    O.some(undefined),
  ]);
});

test('forEach runs onEmpty only for no elements, and goes on whatever its action returns', () => {
  const log = [];
  for (const xs of [[1, 2], []]) {
    m.forEach(
      n => log.push(n),
      () => log.push('empty'),
    )(xs);
  }
  m.forEach(n => log.push(n))([]);
  expect(log).toEqual([1, 2, 'empty']);
});

test('toCollection refuses a collection with neither add nor push', () => {
  expect(m.toCollection(() => new Set())([1, 1])).toEqual(new Set([1]));
  expect(() => m.toCollection(() => new Map())([])).toThrow(
    'toCollection: expected a collection with add or push',
  );
});

test("a collector's state must be an object, and merge must return one", () => {
  const recipe = {
    create: () => [],
    add: (state, n) => state.push(n),
    merge: (left, right) => void left.push(...right),
  };
  expect(m.collector(recipe)([1, 2])).toEqual([1, 2]);
  expect(() => m.collector({ ...recipe, create: () => 0 })([])).toThrow(
    'collector: expected create to return an object',
  );
  expect(() => m.merging(m.collector(recipe))([m.partial(m.collector(recipe))([])])).toThrow(
    'collector: expected merge to return an object',
  );
});

test('a filter, a grouping and a tee together read their source once', () => {
  const [late, early, later] = [25, -3, 70].map(delay => ({ origin: 'SFO', delay }));
  const flights = tracked([late, early, later]);
  const report = m.pipe(
    flights,
    m.filterBy('delay', m.gt(0)),
    m.groupingBy(f => f.origin, m.teeing({ late: m.counting(), worst: m.top(3, f => f.delay) })),
  );
  expect(report).toEqual(new Map([['SFO', { late: 2, worst: [later, late] }]]));
  expect([flights.opened, flights.pulled]).toEqual([1, 3]);
});
