import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';

test('a window is fresh: changing one spoils no other', () => {
  expect(
    pulledAndPushed(
      [1, 2, 3],
      m.windowed(2),
      m.map(window => window.splice(0)),
    ),
  ).toEqual([
    [1, 2],
    [2, 3],
  ]);
});
