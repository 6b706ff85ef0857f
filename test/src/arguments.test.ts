import * as m from 'millrace';

test('a pipe may make a step', () => {
  expect(m.pipe(['a'], m.map(m.summing), m.toArray(), m.teeing)([{ a: 2 }])).toEqual([2]);
  expect(m.pipe(['a'], names => m.distinctBy(names))).toBeInstanceOf(Function);
  expect(m.pipe([], m.teeing)([1])).toEqual([]);
  expect([...m.pipe([2], m.defaultIfEmpty)([])]).toEqual([[2]]);
  expect([...m.pipe([2], m.concatWith)([1])]).toEqual([1, 2]);
});

describe.each([
  'distinctBy',
  'duplicatesBy',
  'mapNonNullish',
  'approxDistinct',
  'deviation',
  'median',
  'summarizing',
  'summing',
  'summingBigInt',
  'desc',
  'min',
  'max',
  'first',
  'last',
])('%s', name => {
  test('refuses any argument that it does not declare', () => {
    for (const extra of [['b'], ['b', {}], [['b']], [x => x], [0, ['a']]]) {
      expect(() => m[name]('a', ...extra)).toThrow(`${name}: expected no argument 2`);
    }
  });
});

test('so do the steps that take two arguments', () => {
  expect(() => m.correlating('a', 'b', 'c')).toThrow('no argument 3');
  expect(() => m.averaging('a', 'b')).toThrow('an options object');
  expect(() => m.averaging('a', {}, 'c')).toThrow('no argument 3');
  expect(() => m.quantile(0.5, 'a', 'b')).toThrow('no argument 3');
  expect(() => m.comparing('a', 'b', 'c')).toThrow('no argument 3');
});
