// Streams and child processes that wait their turn.
import * as m from 'millrace';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { endless, loopAsync, settle } from '../../support/sources.js';

const linesOf = m.collectAsync(m.decodeLines(), m.toArray());
const children = () => [spawn('sh', ['-c', 'sleep 0.15; echo a']), spawn('echo', ['b'])];
const outputs = () => children().map(child => child.stdout);
const itself = value => value;
const flattened = m.flatMapAsync(itself);
const failing = () => createReadStream('/no/such/file');

test.each(
  Object.entries({
    'in an array': () => flattened(outputs()),
    'in a Set': () => flattened(new Set(outputs())),
    'as a child in an array': () => m.flatMapAsync(child => child.stdout)(children()),
    'under a view': () =>
      m.pipe(
        children(),
        m.map(child => child.stdout),
        flattened,
      ),
    'as a result of mapAsync': () =>
      m.pipe(
        [0, 1],
        m.mapAsync(i => children()[i].stdout, { concurrency: 2 }),
        flattened,
      ),
    'as a child that mapAsync has started': () =>
      m.pipe(
        [0, 1],
        m.mapAsync(i => children()[i], { concurrency: 2 }),
        m.flatMapAsync(child => child.stdout),
      ),
    'in a batch': () => m.pipe(outputs(), m.chunkAsync(2), m.flatMapAsync(itself), flattened),
    'as a source of mergeAsync': async () => {
      const merged = m.mergeAsync(spawn('printf', ['a\nb']).stdout);
      await sleep(100);
      return merged;
    },
  }),
)('the output of a child is kept while it waits %s', async (_, make) => {
  expect(await linesOf(await make())).toEqual(['a', 'b']);
});

test('a stream that waits in a batch keeps its data, and is destroyed if the batch is never delivered', async () => {
  async function* slowly(stream) {
    yield stream;
    await sleep(100);
  }
  const [batch] = await loopAsync(m.chunkAsync(2)(slowly(spawn('echo', ['a']).stdout)));
  expect(await linesOf(batch[0])).toEqual(['a']);

  const stream = new PassThrough();
  const stopped = m.pipe(slowly(stream), m.chunkAsync(2), m.abortable(AbortSignal.timeout(20)));
  await expect(loopAsync(stopped)).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(stream.destroyed).toBe(true);
  await expect(
    loopAsync(m.chunkAsync(2)(slowly(failing()))).then(([[s]]) => linesOf(s)),
  ).rejects.toMatchObject({ code: 'ENOENT' });
});

test('a child whose other output nobody reads still closes', async () => {
  const all = [spawn('sleep', ['0.1']), spawn('sh', ['-c', 'echo a; echo b >&2'])];
  const closed = Promise.all(all.map(child => once(child, 'close')));
  expect(await linesOf(m.flatMapAsync(child => child.stdout)(all))).toEqual(['a']);
  await closed;
});

test('a stream that has had its turn can be read in any way', async () => {
  const read = async stream => {
    let text = '';
    stream.on('data', chunk => (text += chunk));
    await once(stream, 'end');
    return text;
  };
  const streams = outputs();
  expect(await loopAsync(m.mapAsync(read)(streams))).toEqual(['a\n', 'b\n']);
  expect(streams.map(stream => stream.listenerCount('resume'))).toEqual([0, 0]);
});

test('to hold a stream reads nothing of it, and leaves alone one that somebody reads', async () => {
  const source = endless();
  const [lazy, busy, seen] = [Readable.from(source), new PassThrough(), []];
  flattened([lazy, busy]);
  busy.on('data', chunk => seen.push(String(chunk)));
  await settle();
  busy.write('a');
  await settle();
  expect([source.pulled, seen]).toEqual([0, ['a']]);
});

test('a stream that fails in an array makes the run reject at its turn, unless its error is handled', async () => {
  const later = m.mapAsync(async stream => (await sleep(30), stream.destroyed));
  const seen = [];
  await expect(
    m.pipe(
      [new PassThrough(), failing()],
      later,
      m.collectAsync(m.forEach(each => seen.push(each))),
    ),
  ).rejects.toMatchObject({ code: 'ENOENT' });
  expect(seen).toEqual([false]);
  expect(await loopAsync(later([new PassThrough(), failing().on('error', () => {})]))).toEqual([
    false,
    true,
  ]);
});

test('on an early exit the streams that an array still holds are destroyed, and those under a view let go', async () => {
  for (const [view, isDestroyed] of [
    [itself, true],
    [m.filter(() => true), false],
  ]) {
    const streams = [new PassThrough(), new PassThrough()];
    const source = view(streams);
    await loopAsync(m.mapAsync(() => 0)(source), 1);
    await settle();
    expect(streams.map(stream => stream.destroyed)).toEqual([false, isDestroyed]);
    if (!isDestroyed) expect(streams[1].listenerCount('resume')).toBe(0);
  }
});

test('a stream that a view leaves out is let go at the end, and a view is closed on an exit', async () => {
  const [stream, log] = [new PassThrough(), []];
  expect(
    await loopAsync(
      m.pipe(
        [stream, stream, 1],
        m.filter(x => x === 1),
        m.mapAsync(itself),
      ),
    ),
  ).toEqual([1]);
  expect(['resume', 'error'].map(event => stream.listenerCount(event))).toEqual([0, 0]);
  await loopAsync(
    m.pipe(
      [stream, 1],
      m.onClose(() => log.push('closed')),
      m.mapAsync(itself),
    ),
    1,
  );
  expect(log).toEqual(['closed']);
});

test('a web stream with no async iterator, as in Safari, is read by its reader', async () => {
  const safari = (stream = ReadableStream.from([1, 2])) => ({
    getReader: () => stream.getReader(),
  });
  const all = m.collectAsync(m.toArray());
  const sources = [safari(), m.through()(safari()), m.mergeAsync(safari()), flattened([safari()])];
  expect(await Promise.all(sources.map(source => all(source)))).toEqual(Array(4).fill([1, 2]));
});
