// On threads, every step gives one thread's result.
// To start so many threads would take minutes, so the workers run on this one. All is cloned as usual.
import { jest } from '@jest/globals';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { reply } from '../../src/parallel/worker.js';
import { unwrapped } from './vocabulary.js';

class Piscina extends EventEmitter {
  options = {};
  threads = [];
  run = reply;
  destroy() {}
}
jest.mock('piscina', () => Piscina);
const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
const { collectParallel } = await import('millrace/parallel');
const { awkward, heads, keyed, keys, onAwkward, onKeys, onPlain, recordOf, rows } =
  await import('./onThreads.js');

const NUMBERS = [3, 3, 0, 6, 1, 4, 4, 2, 5, 1];
const stringify = value => inspect(value, { depth: null });
const onThreads = async (source, collector) => collectParallel(collector, { workers: 2 })(source);
const casesOf = kinds =>
  Object.keys(heads).flatMap(head =>
    Object.keys(kinds).flatMap(kind => [false, true].map(isMadeThere => [head, kind, isMadeThere])),
  );
/** Each step gets every head, and between them the steps get every case many times. */
const everyNinth = (cases, name) =>
  cases.filter((_, i) => (i + Object.keys(rows).indexOf(name)) % 9 === 0);
const isUnmergeable = (error, head) =>
  head === 'nothing' && /cannot merge this collector/.test(error.message);

test.each(Object.keys(rows))(
  '%s gives the same for elements that a clone would spoil',
  async name => {
    const { comparable = unwrapped } = rows[name];
    const shown = result => stringify(comparable(result));
    for (const [head, kind, isMadeThere] of everyNinth(casesOf(awkward), name)) {
      const source = isMadeThere ? NUMBERS : NUMBERS.map(awkward[kind][0]);
      const collector = onAwkward(name, head, kind, isMadeThere);
      const actual = await onThreads(source, collector).then(shown, error => {
        if (!isUnmergeable(error, head)) throw error;
      });
      if (actual) {
        expect([head, kind, isMadeThere, actual]).toEqual([
          head,
          kind,
          isMadeThere,
          shown(collector(source)),
        ]);
      }
    }
  },
);

test.each(Object.keys(keyed(unwrapped)))(
  '%s gives the same for a key that counts by identity',
  async name => {
    for (const [head, key, isMadeThere] of casesOf(keys)) {
      const source = isMadeThere ? NUMBERS : NUMBERS.map(recordOf);
      const collector = onKeys(name, head, key, isMadeThere);
      const expected = stringify(collector(source));
      const actual = await onThreads(source, collector).then(stringify, error =>
        isUnmergeable(error, head) ? expected : error,
      );
      expect([head, key, isMadeThere, actual]).toEqual([head, key, isMadeThere, expected]);
    }
  },
);

test.each(Object.keys(rows).filter(name => name !== 'tryMap'))(
  'the state of %s crosses a thread',
  async name => {
    warn.mockClear();
    await onThreads(NUMBERS, onPlain(name)).catch(error => {
      if (!isUnmergeable(error, 'nothing')) throw error;
    });
    expect(warn.mock.calls).toEqual([]);
  },
);
