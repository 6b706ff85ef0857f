import * as m from 'millrace';
import { pulledAndPushed } from '../support/paths.js';
import { loopAsync } from '../support/sources.js';

test('a flatten after take(1) does not cancel the take', () => {
  expect(pulledAndPushed([[1, 2], [3]], m.take(1), m.flatten())).toEqual([1, 2]);
});

test.each([
  ['flatMap', m.flatMap(() => 'ab'), [1], 'spread a string'],
  ['flatMap', m.flatMap(n => n), [1], 'an iterable'],
  ['flatten', m.flatten(), ['ab'], 'spread a string'],
  ['flatMapValues', m.flatMapValues(v => v), [[1, 'ab']], 'spread a string'],
  ['bind', m.bind('b', () => 'ab'), [{}], 'spread a string'],
  ['bind', m.bind('b', () => [1]), [{ b: 1 }], 'a record without "b"'],
  ['bind', m.bind('b', () => [1]), [null], 'a record'],
  ['keys', m.keys(), ['ab'], 'pair'],
  ['swap', m.swap(), [[1, 2, 3]], 'pair'],
])('%s refuses a bad element (%#)', async (name, operator, source, cause) => {
  const message = new RegExp(`^${name}: .*${cause}`);
  expect(() => [...operator(source)]).toThrow(message);
  expect(() => m.toArray()(operator(source))).toThrow(message);
  await expect(loopAsync(m.through(operator)(source))).rejects.toThrow(message);
});
