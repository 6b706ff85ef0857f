import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';

test('reducing tells an undefined start, or result, from none', () => {
  expect([m.reducing(undefined, () => 1)([]), m.reducing(() => undefined)([1, 2, 3])]).toEqual([
    undefined,
    O.some(undefined),
  ]);
});
