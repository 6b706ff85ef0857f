import * as m from 'millrace';
import { asAsync } from '../support/sources.js';

test('an error shows a value without running its code', () => {
  expect(() => m.take('3')).toThrow('take: expected a whole number >= 0, got "3"');
  expect(() => m.map(Object.create(null))).toThrow('map: expected a function, got [object Object]');
  expect(() => m.map(Symbol('s'))).toThrow('got Symbol(s)');
});

test.each([
  [{ a: 1 }, 'for a record, use fromRecord'],
  [asAsync([]), 'for an async source, use collectAsync'],
  [Promise.resolve([]), 'await it first'],
  [m.some(1), 'for an Option, use fromOption'],
  [new Date(), 'an iterable, got'],
  [undefined, 'an iterable, got'],
])('what is no source is told what to use (%#)', (source, hint) => {
  expect(() => m.pipe(source, m.toArray())).toThrow(hint);
});
