import * as m from 'millrace';

test('an error shows a value without running its code', () => {
  expect(() => m.take('3')).toThrow('take: expected a whole number >= 0, got "3"');
  expect(() => m.map(Object.create(null))).toThrow('map: expected a function, got [object Object]');
  expect(() => m.map(Symbol('s'))).toThrow('got Symbol(s)');
});
