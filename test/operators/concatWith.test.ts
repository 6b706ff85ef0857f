import * as m from 'millrace';
import { asAsync, endless, loopAsync } from '../support/sources.js';

test('concatWith stays lazy in an endless iterable, also async', async () => {
  const other = endless();
  expect(await loopAsync(m.through(m.concatWith(other))(asAsync([9])), 3)).toEqual([9, 0, 1]);
  expect([other.pulled, other.closed]).toEqual([2, 1]);
});
