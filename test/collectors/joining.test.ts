import * as m from 'millrace';

test('joining skips missing elements, and has no separator by default', () => {
  expect([
    m.joining()([1, null, undefined]),
    m.joining(',', '[', ']')([]),
    m.joining(',')(['', '']),
  ]).toEqual(['1', '[]', ',']);
});
