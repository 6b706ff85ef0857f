import * as m from 'millrace';
import { setImmediate as tick } from 'node:timers/promises';
import { asAsync, tracked } from '../../support/sources.js';

/** Jobs that wait until the test ends them. */
function jobs() {
  const started = [];
  const run = (n, signal) =>
    new Promise((resolve, reject) => started.push({ n, signal, resolve, reject }));
  return { started, run };
}

describe('forEachAsync', () => {
  test.each([x => x, asAsync])(
    'runs one action at a time, and resolves after the last (%#)',
    async wrap => {
      const log = [];
      const action = async n => (log.push(`start ${n}`), await tick(), log.push(`end ${n}`));
      expect(await m.pipe(wrap([1, 2]), m.forEachAsync(action))).toBeUndefined();
      expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
    },
  );

  test('a slow action holds up no other, and is waited for', async () => {
    const { started, run } = jobs();
    let [count, isOver] = [0, false];
    const action = n => (n === 0 ? run(n) : count++);
    const all = m
      .pipe(m.range(0, 100), m.forEachAsync(action, { concurrency: 2 }))
      .then(() => (isOver = true));
    await tick();
    expect([count, isOver]).toEqual([99, false]);
    started[0].resolve();
    await all;
  });

  test('at the first rejection it starts no more, aborts the others and closes the source', async () => {
    const { started, run } = jobs();
    const source = tracked([1, 2, 3, 4, 5]);
    const all = m.pipe(source, m.forEachAsync(run, { concurrency: 3 }));
    await tick();
    started[1].reject('broken');
    await tick();
    for (const job of started) job.reject('later');
    await expect(all).rejects.toBe('broken');
    expect([started.length, started[0].signal.aborted, source.closed]).toEqual([3, true, 1]);
  });

  test('refuses bad arguments by name', async () => {
    for (const args of [[1], [String, { concurrency: 0 }], [String, { ordered: true }]]) {
      expect(() => m.forEachAsync(...args)).toThrow('forEachAsync: expected');
    }
    await expect(m.forEachAsync(String)(1)).rejects.toThrow('forEachAsync: expected');
  });
});

describe.each(['mapAsync', 'filterAsync'])('the buffer of %s', name => {
  test.each([
    [undefined, 7],
    [0, 4],
    [20, 21],
    [Infinity, 100],
  ])('at %p, %i calls start while the first is slow', async (buffer, expected) => {
    const { started, run } = jobs();
    let calls = 0;
    const step = m[name](n => (calls++ ? n : run(n)), { concurrency: 4, buffer });
    const all = m.pipe(m.range(1, 101), step, m.collectAsync(m.toArray()));
    await tick();
    expect(calls).toBe(expected);
    started[0].resolve(1);
    expect(await all).toEqual([...m.range(1, 101)]);
  });

  test.each([-1, 1.5, NaN, '2', null])('%p is refused', buffer => {
    expect(() => m[name](String, { buffer })).toThrow(`${name}: expected a buffer`);
  });
});

test('abortable hears an abort that an earlier listener stops', async () => {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', event => event.stopImmediatePropagation());
  const result = m.pipe(
    new ReadableStream(),
    m.abortable(controller.signal),
    m.collectAsync(m.toArray()),
  );
  await tick();
  controller.abort('enough');
  await expect(result).rejects.toBe('enough');
});
