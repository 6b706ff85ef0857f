import * as m from 'millrace';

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
