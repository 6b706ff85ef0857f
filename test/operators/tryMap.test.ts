import * as m from 'millrace';
import { never } from '../support/sources.js';

test("tryMap catches only its own function's errors", () => {
  expect(() =>
    m.pipe(
      [1],
      m.tryMap(n => n),
      m.forEach(never),
    ),
  ).toThrow('should not have run');
});
