import * as m from 'millrace';

test('teeing keeps any number of results in order, arrays and symbol keys too', () => {
  const positions = [...Array(23).keys()];
  expect(
    m.teeing(positions.map(i => m.flow(m.drop(i), m.take(1), m.toArray())))(positions),
  ).toEqual(positions.map(i => [i]));
  expect(m.teeing({ [Symbol.iterator]: m.counting() })([1])[Symbol.iterator]).toBe(1);
});
