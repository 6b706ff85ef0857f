// Runs that do no I/O, and so would keep timers from firing.
import { jest } from '@jest/globals';
import * as m from 'millrace';
import { getEventListeners } from 'node:events';
import { loopAsync } from '../../support/sources.js';

const { MessageChannel, setTimeout: realTimeout } = globalThis;
afterEach(() => {
  jest.useRealTimers();
  Object.assign(globalThis, { MessageChannel, setTimeout: realTimeout });
});

const counted = (source, signal = new AbortController().signal) =>
  m.pipe(source, m.abortable(signal), m.collectAsync(m.counting()));

test.each([
  ['with messages', () => {}],
  ['with no MessageChannel', () => delete globalThis.MessageChannel],
])('maxWait fires although the source never waits, %s', async (_, prepare) => {
  prepare();
  const deadline = performance.now() + 5000;
  const first = m.through(m.filter(n => n === 0 || performance.now() > deadline))(
    m.range(0, Infinity),
  );
  expect(await loopAsync(m.chunkAsync(2, { maxWait: 5 })(first), 1)).toEqual([[0]]);
});

test('so it does in an inner iterable that comes later', async () => {
  const deadline = performance.now() + 5000;
  const inner = () =>
    m.through(m.filter(n => n === 0 || performance.now() > deadline))(m.range(0, Infinity));
  expect(
    await loopAsync(m.pipe([1], m.flatMapAsync(inner), m.chunkAsync(2, { maxWait: 5 })), 1),
  ).toEqual([[0]]);
});

test.each([
  ['modern', {}, () => {}],
  ['modern, with no MessageChannel', {}, () => delete globalThis.MessageChannel],
  [
    'legacy, with no MessageChannel',
    { legacyFakeTimers: true },
    () => delete globalThis.MessageChannel,
  ],
])('under fake timers a run with a signal ends: %s', async (_, options, prepare) => {
  prepare();
  jest.useFakeTimers(options);
  const passTime = () => {
    if (!options.legacyFakeTimers) jest.setSystemTime(Date.now() + 20);
    else for (const end = Date.now() + 12; Date.now() < end;);
  };
  expect(await counted(m.tap(passTime)([1, 2, 3]))).toBe(3);
});

test('a real timeout ends an endless run while the clock stands still', async () => {
  const controller = new AbortController();
  realTimeout(() => controller.abort('enough'), 1);
  jest.useFakeTimers();
  await expect(counted(m.range(0, 400_000), controller.signal)).rejects.toBe('enough');
});

test('the event loop is let turn only when it is overdue', async () => {
  let turns = 0;
  globalThis.MessageChannel = class extends MessageChannel {
    constructor() {
      super();
      turns++;
    }
  };
  jest.useFakeTimers();
  await counted(m.tap(n => n % 10 === 0 && jest.setSystemTime(Date.now() + 4))(m.range(1, 95)));
  expect(turns).toBe(3);
});

test('any number of runs share one listener on a signal, and each is aborted', async () => {
  const controller = new AbortController();
  const runs = Array.from({ length: 20 }, () =>
    counted(new ReadableStream(), controller.signal).catch(String),
  );
  await counted([1], controller.signal);
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort('enough');
  expect(await Promise.all(runs)).toEqual(Array(20).fill('enough'));
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});
