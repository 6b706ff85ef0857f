import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { getEventListeners } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { effort } from '../../support/effort.js';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { asAsync, endless, failingAfter } from '../../support/sources.js';
import { savers } from '../../support/texts.js';
import { expectNoThreadLeft } from '../../support/threads.js';
import * as collectors from './collectors.js';

const { folder, write } = scratchFolder();
const module = new URL('./collectors.js', import.meta.url);
const run = (source, name?, options?) =>
  m.pipe(source, collectParallel({ module, name, workers: 2, ...options }));
const threads = expectNoThreadLeft();
const error = new Error('broken');

test('random inputs, sources, workers and collectors give the sequential result', () => {
  const forms = fc.constantFrom(
    xs => xs,
    xs => Int8Array.from(xs),
    xs => xs.values(),
    asAsync,
    xs => m.range(0, xs.length),
  );
  const names = fc.constantFrom('default', 'grouped', 'stopping', 'flowing');
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(9), { maxLength: 60, size: 'max' }),
      forms,
      names,
      fc.integer({ min: 1, max: 3 }),
      async (xs, form, name, workers) => {
        const expected = await m.collectAsync(collectors[name])(form(xs));
        expect(fc.stringify(await run(form(xs), name, { workers }))).toBe(fc.stringify(expected));
      },
    ),
    effort(20),
  );
});

test('a file is read by the workers, with progress in bytes', async () => {
  const lines = Array.from({ length: 500 }, (_, i) => `${i} €`);
  const bytes = savers['UTF-16 BE'](lines.join('\r\n'));
  const reports = [];
  expect(
    await run(readLines(write(bytes)), 'default', {
      module: fileURLToPath(module),
      onProgress: report => reports.push(report),
    }),
  ).toEqual(lines);
  expect(reports.length).toBeGreaterThan(8);
  expect(reports.every((report, i) => report.done > (reports[i - 1]?.done ?? 0))).toBe(true);
  expect(reports.at(-1)).toEqual({ done: bytes.length, total: bytes.length, unit: 'bytes' });
});

test('a collector that stops ends an endless source, and errors past the stop do not count', async () => {
  const [source, reports] = [endless(), []];
  expect(await run(source, 'findFive', { onProgress: report => reports.push(report) })).toEqual(
    O.some(5),
  );
  expect([source.closed, reports[0]]).toEqual([1, { done: 1, total: undefined, unit: 'elements' }]);
  expect(source.pulled).toBeLessThan(2000);
  expect(await run(m.range(0, Infinity), 'findFive', { workers: undefined })).toEqual(O.some(5));
  expect(await run(failingAfter([1, 2, 3, 5], error), 'findFive')).toEqual(O.some(5));
});

test('the result does not wait for a silent source to fill a batch', async () => {
  const stream = new PassThrough({ objectMode: true });
  for (const n of [1, 2, 3, 5]) stream.write(n);
  expect([await run(stream, 'findFive'), stream.destroyed]).toEqual([O.some(5), true]);
});

test.each([
  [
    'a missing export',
    'absent',
    /^collectParallel: expected file:.*collectors.js to export a collector as "absent", got undefined/,
  ],
  ['an export that is no function', 'notACollector', 'got 5'],
  [
    'a collector that cannot merge',
    'unmergeable',
    'collectParallel: cannot merge this collector, because pairwise',
  ],
  ['a worker that dies', 'dies', 'collectParallel: a worker died: worker exited with code: 3'],
])('%s rejects, and closes the source', async (_, name, message) => {
  const stream = new PassThrough({ objectMode: true });
  stream.write(1);
  await expect(run(stream, name)).rejects.toThrow(message);
  expect(stream.destroyed).toBe(true);
});

test("a callback's error keeps its type, message and stack", async () => {
  await expect(run([1], 'throws')).rejects.toMatchObject({
    name: 'RangeError',
    message: 'The callback failed',
    stack: expect.stringContaining('failingCallback'),
  });
});

test('other faults reject too, with no partial result', async () => {
  await expect(run(failingAfter([1, 2], error))).rejects.toBe(error);
  await expect(run([1], 'default', { module: join(folder, 'missing.js') })).rejects.toThrow(
    /^collectParallel: cannot load .*missing.js/,
  );
  await expect(run(readLines(join(folder, 'missing')))).rejects.toThrow('readLines: cannot read');
  await expect(run(7)).rejects.toThrow('collectParallel: expected an iterable');
  await expect(run([1], 'default', { signal: AbortSignal.abort(error) })).rejects.toBe(error);
});

testOnLinux('an abort ends workers that hang, and closes their files', async () => {
  const path = write('line\n'.repeat(100_000));
  const controller = new AbortController();
  const result = run(readLines(path), 'hangs', { signal: controller.signal });
  while (descriptorsOf(path) < 2) await new Promise(resolve => setTimeout(resolve, 10));
  expect(threads()).toBe(2);
  controller.abort(error);
  await expect(result).rejects.toBe(error);
  expect([descriptorsOf(path), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
});

testOnLinux.each(['throws', 'dies'])('a worker that %s leaves no file open', async name => {
  const path = write('line\n'.repeat(100_000));
  await expect(run(readLines(path), name)).rejects.toThrow(/callback failed|worker died/);
  expect(descriptorsOf(path)).toBe(0);
});

test.each([
  { module: './report.js' },
  { module: undefined },
  { name: 1 },
  { workers: 0 },
  { signal: {} },
  { onProgress: 1 },
  { threads: 2 },
])('the options %p are refused at once', options => {
  expect(() => collectParallel({ module, ...options })).toThrow(/^collectParallel: expected /);
});
