import * as m from 'millrace';

test('toCollection refuses a collection with neither add nor push', () => {
  expect(m.toCollection(() => new Set())([1, 1])).toEqual(new Set([1]));
  expect(() => m.toCollection(() => new Map())([])).toThrow(
    'toCollection: expected a collection with add or push',
  );
});
