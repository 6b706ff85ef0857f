import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';

test('an emit after the callback has returned is an error, not a lost value', () => {
  let late;
  pulledAndPushed(
    [1],
    m.mapMulti((_, emit) => (late = emit)),
  );
  expect(() => late(2)).toThrow('mapMulti: expected emit to be called before the callback returns');
});
