import * as m from 'millrace';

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

const appendTo = (a, b) => (a.push(...b), a);

test.each([
  [
    'toMap',
    m.flow(
      m.toMap(
        () => 'k',
        n => [n],
        appendTo,
      ),
      map => map.get('k'),
    ),
  ],
  [
    'toRecord',
    m.flow(
      m.toRecord(
        () => 'k',
        n => [n],
        appendTo,
      ),
      ({ k }) => k,
    ),
  ],
  [
    'folding',
    m.mapping(n => [n], m.folding({ empty: null, concat: (a, b) => (a ? appendTo(a, b) : b) })),
  ],
  [
    'reducing after a sort',
    m.flow(
      m.map(n => [n]),
      m.sortBy(0),
      m.reducing(appendTo),
      m.orElse([]),
    ),
  ],
])(
  'merging leaves the states of %s as they are, though its function changes its left side',
  (_, lists) => {
    const states = [[1], [2]].map(m.partial(lists));
    expect([1, 2].map(() => m.merging(lists)(states))).toEqual([
      [1, 2],
      [1, 2],
    ]);
  },
);

test.each(['toMap', 'toRecord'])(
  '%s keeps the first or the last value, after whichever selectors',
  name => {
    const pairs = [
      ['a', 1],
      ['b', 2],
      ['a', 3],
    ];
    const valuesOf = (...args) => Object.entries(m.toPlain()(m[name](...args)(pairs)));
    expect(valuesOf({ keep: 'first' })).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
    expect(valuesOf(0, { keep: 'last' })).toEqual([
      ['a', ['a', 3]],
      ['b', ['b', 2]],
    ]);
    expect(valuesOf(0, 1, { keep: 'last' })).toEqual([
      ['a', 3],
      ['b', 2],
    ]);
    expect(() => valuesOf({ keep: undefined })).toThrow(
      "pass { keep: 'first' } or { keep: 'last' }",
    );
    for (const args of [[{ keep: 'all' }], [{ kept: 'last' }], [{}, 0], [0, 1, Math.max, {}]]) {
      expect(() => m[name](...args)).toThrow(`${name}: expected`);
    }
  },
);
