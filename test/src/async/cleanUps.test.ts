import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { setTimeout as sleep } from 'node:timers/promises';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { asAsync, loopAsync, settle } from '../../support/sources.js';

const { write } = scratchFolder();
const itself = x => x;

/** Each runs some steps, with `onClose` in another place. */
const RUNS = {
  'over a sync source': steps => m.collectAsync(steps, m.toArray())([1, 2]),
  'over an async source': steps => m.collectAsync(steps, m.toArray())(asAsync([1, 2])),
  'in a group': steps =>
    m.collectAsync(m.groupingBy(itself, m.flow(steps, m.toArray())))(asAsync([1])),
  'in through': steps => loopAsync(m.through(steps)(asAsync([1, 2]))),
  'before mapAsync': steps => loopAsync(m.pipe([1, 2], steps, m.mapAsync(itself))),
  'before forEachAsync': steps => m.pipe([1, 2], steps, m.forEachAsync(itself)),
  'in flatMapAsync': steps => loopAsync(m.flatMapAsync(n => steps([n, n]))([1])),
  'before a later stop': steps => loopAsync(m.pipe([1, 2], steps, m.mapAsync(itself)), 1),
};

describe.each(Object.entries(RUNS))('an async onClose %s', (_, run) => {
  test.each([[m.flow()], [m.take(1)]])(
    'is awaited, and fails the run if it rejects (%#)',
    async after => {
      const failing = m.onClose(() => sleep(5).then(() => Promise.reject(new Error('late'))));
      await expect(run(m.flow(failing, after))).rejects.toThrow('late');
    },
  );

  test("is awaited after a callback's error too, which wins", async () => {
    let hasEnded = false;
    const failing = m.onClose(() => sleep(5).then(() => Promise.reject((hasEnded = true))));
    await expect(
      run(
        m.flow(
          failing,
          m.map(() => JSON.parse('{')),
        ),
      ),
    ).rejects.toThrow('JSON');
    expect(hasEnded).toBe(true);
  });
});

const CONCURRENT = {
  forEachAsync: m.forEachAsync,
  mapAsync: (...args) => m.flow(m.mapAsync(...args), m.collectAsync(m.counting())),
  filterAsync: (...args) => m.flow(m.filterAsync(...args), m.collectAsync(m.counting())),
};

describe.each(Object.entries(CONCURRENT))('%s', (_, step) => {
  test('aborts the calls that have begun, and waits for them before it rejects', async () => {
    const log = [];
    const save = async (n, signal) => {
      await sleep(n);
      if (n === 1) throw new Error('conflict');
      log.push(`saved, aborted: ${signal.aborted}`);
    };
    await step(save, { concurrency: 2 })([30, 1, 2]).catch(error => log.push(error.message));
    expect(log).toEqual(['saved, aborted: true', 'conflict']);
  });

  test('does not wait for them after an abort', async () => {
    const controller = new AbortController();
    const source = m.pipe(
      {
        [Symbol.asyncIterator]: async function* () {
          yield 1;
          await new Promise(() => {});
        },
      },
      m.abortable(controller.signal),
      m.through(m.map(itself)),
    );
    const result = step(() => new Promise(() => {}), { concurrency: 2 })(source);
    await settle();
    controller.abort('stop');
    await expect(result).rejects.toBe('stop');
  });

  test('starts every call at once with a concurrency of Infinity', async () => {
    let [running, most] = [0, 0];
    const call = async () => {
      most = Math.max(most, ++running);
      await sleep(20);
      running--;
    };
    await step(call, { concurrency: Infinity })(m.range(0, 100));
    expect(most).toBe(100);
  });
});

testOnLinux('an abort from within the source closes the file', async () => {
  const [path, controller] = [write('a\nSTOP\nb\n'), new AbortController()];
  const result = m.pipe(
    readLines(path),
    m.tap(line => line === 'STOP' && controller.abort()),
    m.mapAsync(itself),
    m.abortable(controller.signal),
    m.collectAsync(m.counting()),
  );
  await expect(result).rejects.toThrow('abort');
  await settle();
  expect(descriptorsOf(path)).toBe(0);
});
