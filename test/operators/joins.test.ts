import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';
import { loop, tracked } from '../support/sources.js';

test.each([
  ['differenceBy', others => m.differenceBy(others, n => n)],
  [
    'leftJoin',
    others =>
      m.leftJoin(
        others,
        n => n,
        n => n,
      ),
  ],
])('%s reads the others once a run, and only if there is an element', (name, build) => {
  const others = tracked([1, 2]);
  loop(build(others)([]));
  loop(build(others)([1, 2, 3]));
  expect([others.opened, others.pulled]).toEqual([1, 2]);
  expect(() => pulledAndPushed([1], build([1].values()))).toThrow(new RegExp(`^${name}: .*cache`));
});
