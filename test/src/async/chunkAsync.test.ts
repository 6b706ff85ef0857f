import { jest } from '@jest/globals';
import * as m from 'millrace';
import { PassThrough } from 'node:stream';
import { asAsync, failingAfter, loopAsync, settle } from '../../support/sources.js';

describe('under fake timers', () => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] }));
  afterEach(() => jest.useRealTimers());

  const iteratorOf = source => source[Symbol.asyncIterator]();
  const after = async milliseconds => {
    await settle();
    jest.advanceTimersByTime(milliseconds);
    await settle();
  };

  test('an array is sent when it is full, or maxWait after its first element', async () => {
    const source = new PassThrough({ objectMode: true });
    const sent = [];
    const done = m.pipe(
      source,
      m.chunkAsync(3, { maxWait: 100 }),
      m.collectAsync(m.forEach(chunk => sent.push(chunk))),
    );
    await after(500);
    source.write(1);
    await after(60);
    source.write(2);
    await after(39);
    expect(sent).toEqual([]);
    await after(1);
    expect(sent).toEqual([[1, 2]]);
    for (const n of [3, 4, 5, 6]) source.write(n);
    await after(99);
    expect(sent).toEqual([
      [1, 2],
      [3, 4, 5],
    ]);
    source.end();
    await done;
    expect([sent.at(-1), jest.getTimerCount()]).toEqual([[6], 0]);
  });

  test('with no maxWait, it is chunk', async () => {
    expect(await loopAsync(m.chunkAsync(2)([1, 2, 3]))).toEqual([[1, 2], [3]]);
    expect(await loopAsync(m.chunkAsync(2)([]))).toEqual([]);
  });

  test('what was read before an error is sent first', async () => {
    const chunks = iteratorOf(
      m.chunkAsync(5, { maxWait: 100 })(asAsync(failingAfter([1], 'failed'))),
    );
    expect((await chunks.next()).value).toEqual([1]);
    await expect(chunks.next()).rejects.toBe('failed');
    expect(jest.getTimerCount()).toBe(0);
  });

  test.each(['exit', 'abort'])('an %s while it waits leaves no timer and no source', async by => {
    const [source, controller] = [new PassThrough({ objectMode: true }), new AbortController()];
    const chunks = iteratorOf(
      m.pipe(source, m.chunkAsync(5, { maxWait: 100 }), m.abortable(controller.signal)),
    );
    const next = chunks.next().catch(error => error.name);
    source.write(1);
    await after(10);
    expect(jest.getTimerCount()).toBe(1);
    await (by === 'exit' ? chunks.return() : controller.abort());
    expect(await next).toEqual(by === 'exit' ? { done: true } : 'AbortError');
    await after(1);
    expect([source.destroyed, jest.getTimerCount()]).toEqual([true, 0]);
  });

  test.each(
    [
      [0],
      [2, { maxWait: -1 }],
      [2, { maxWait: '5' }],
      [2, { maxWait: 2 ** 31 }],
      [2, { wait: 1 }],
    ].map(args => [args]),
  )('the arguments %j are refused', args =>
    expect(() => m.chunkAsync(...args)).toThrow(/^chunkAsync: expected/),
  );
});
