import * as m from 'millrace';

test('a step can be re-entered from its own callback', () => {
  const depth = m.flow(
    m.distinct(),
    m.summing(x => (Array.isArray(x) ? depth(x) : x)),
  );
  expect(depth([1, 1, [1, 2, 2], 3])).toBe(7);
});
