// What the threads do, run on this one: that is quick enough for many random splits.
import fc from 'fast-check';
import * as m from 'millrace';
import { readLines, readLinesAsync } from 'millrace/node';
import { renameSync, truncateSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import { Lazy } from '../../../src/kernel/lazy.js';
import { bytesFor, split, viewHere } from '../../../src/parallel/partitions.js';
import { reply } from '../../../src/parallel/worker.js';
import * as collectors from './collectors.js';
import { effort } from '../../support/effort.js';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { loopAsync } from '../../support/sources.js';
import { savers, texts } from '../../support/texts.js';

const { write } = scratchFolder();
const url = new URL('./collectors.js', import.meta.url).href;
const workers = fc.integer({ min: 1, max: 20 });

const linesOf = async content => [
  ...deserialize(
    (await reply({ collector: { url, name: 'default' }, content: serialize(content) })).state,
  ),
];

/** As in a run, a partition that fails on a worker is read again here. */
async function readInParts(source, count) {
  const { partitions, total } = split(source, count);
  const values = [];
  let size = 0;
  for await (const partition of partitions) {
    values.push(...(await linesOf(partition.content).catch(() => new Lazy(viewHere(partition)))));
    size += partition.size;
  }
  expect(size).toBe(total ?? values.length);
  return values;
}

test.each(Object.entries(savers))(
  'the ranges of a file in %s hold its lines, each once',
  (_, save) =>
    fc.assert(
      fc.asyncProperty(texts, workers, async ({ lines, text }, count) => {
        expect(await readInParts(readLines(write(save(text))), count)).toEqual(lines);
      }),
    ),
);

test.each([
  ['lines that begin like a BOM', '\nÿþ\nï»¿\n'.repeat(9), 'windows-1252'],
  ['lines longer than a chunk', `${'a'.repeat(200_000)}\r\n`.repeat(2), undefined],
  ['an encoding with shift states', '\x1b$BF|\x1b(B\n'.repeat(9), 'iso-2022-jp'],
])('a file of %s is read as one thread reads it', async (_, bytes, encoding) => {
  const lines = readLines(write(Buffer.from(bytes, 'latin1')), { encoding });
  expect(await readInParts(lines, 20)).toEqual([...lines]);
});

test('a bad line has its number in the whole file', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(30), workers, async (before, count) => {
      const path = write(Buffer.from(`${'ok\r\n'.repeat(before)}\xe9\r\nok`, 'latin1'));
      await expect(readInParts(readLines(path), count)).rejects.toThrow(
        `readLines: line ${before + 1} of`,
      );
    }),
    effort(30),
  ));

test('the parts of a range hold exactly its numbers', () => {
  const tenths = fc.integer({ min: -30, max: 30 }).map(n => n / 10);
  return fc.assert(
    fc.asyncProperty(
      tenths,
      tenths,
      tenths.filter(Boolean),
      workers,
      async (start, end, step, count) => {
        const range = m.range(start, end, step);
        expect(await readInParts(range, count)).toEqual([...range]);
      },
    ),
  );
});

test('a part of a Buffer carries its own bytes and no others', async () => {
  const partitions = await loopAsync(split(Buffer.alloc(800), 1).partitions);
  expect(partitions.map(partition => partition.content.values.buffer.byteLength)).toEqual(
    Array(8).fill(100),
  );
});

test.each([
  ['an array', Array(200_000).fill(0), 50_000],
  ['a short array', [1, 2, 3], 1],
  ['a range', m.range(0, 1600), 400],
  ['a long range', m.range(0, 1e9), 1e7],
])('%s is cut into several parts for each worker, of a bounded size', async (_, source, most) => {
  const { partitions, unit } = split(source, 1);
  expect((await loopAsync(partitions, 1))[0].size).toBeLessThanOrEqual(most);
  expect(unit).toBe('elements');
});

test('batches of any other source double in size, and an endless range has no total', async () => {
  const partitions = await loopAsync(split(Array(20).keys(), 1).partitions);
  expect(partitions.map(partition => partition.size)).toEqual([1, 2, 4, 8, 5]);
  expect([split(m.range(0, Infinity), 1).total, split(m.range(0, 5), 1).total]).toEqual([
    undefined,
    5,
  ]);
});

test('the lines of gzip are sent as texts, which keep their numbers', async () => {
  const path = write(gzipSync('1\n2\n3\n4\nbad\n'));
  expect(await readInParts(readLinesAsync(path), 1)).toEqual(['1', '2', '3', '4', 'bad']);
  const [, , partition] = await loopAsync(split(readLinesAsync(path), 1).partitions);
  expect(() => collectors.parsedSum(new Lazy(viewHere(partition)))).toThrow(
    expect.objectContaining({ lastLine: { path, number: 5 } }),
  );
});

testOnLinux(
  'a worker reads the file that was split, by its name or else by its descriptor, and closes its own',
  async () => {
    const path = write('a\nb\n');
    const { partitions, close } = split(readLines(path), 1);
    const [{ content }] = partitions;
    // As on Deno, where the descriptor means nothing to another thread.
    expect(await linesOf({ ...content, opened: { ...content.opened, descriptor: 9999 } })).toEqual([
      'a',
      'b',
    ]);
    expect(descriptorsOf(path)).toBe(1);
    renameSync(path, `${path}.old`);
    expect(await linesOf(content)).toEqual(['a', 'b']);
    writeFileSync(path, 'c\nd\n');
    expect(await linesOf(content)).toEqual(['a', 'b']);
    truncateSync(`${path}.old`);
    expect(() => [...new Lazy(viewHere({ content }))]).toThrow(
      `collectParallel: "${path}" was cut short during the run`,
    );
    close();
    expect([descriptorsOf(path), descriptorsOf(`${path}.old`)]).toEqual([0, 0]);
  },
);

testOnLinux('what is not split by bytes is not held open', () => {
  const paths = [write(''), write(gzipSync('a')), '/dev/null', '/proc/self/status'];
  expect(paths.map(path => split(readLines(path), 1).unit)).toEqual(paths.map(() => 'elements'));
  expect(paths.slice(0, 2).map(descriptorsOf)).toEqual([0, 0]);
});

test('the parts of a large file start large, and shrink towards its end', () => {
  const MB = 1 << 20;
  const sizes = [1000, 100, 33, 32, 1].map(left => bytesFor(1000 * MB, left * MB, 2) / MB);
  expect(sizes).toEqual([64, 25, 8.25, 8, 8]);
  expect(bytesFor(16 * MB, 16 * MB, 2)).toBe(MB);
});
