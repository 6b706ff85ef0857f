// What the threads do, run on this one: that is quick enough for many random splits.
import fc from 'fast-check';
import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { deserialize } from 'node:v8';
import { split } from '../../../src/parallel/parts.js';
import work from '../../../src/parallel/worker.js';
import { effort } from '../../support/effort.js';
import { scratchFolder } from '../../support/files.js';
import { loopAsync } from '../../support/sources.js';
import { savers, texts } from '../../support/texts.js';

const { write } = scratchFolder();
const url = new URL('./collectors.js', import.meta.url).href;
const workers = fc.integer({ min: 1, max: 20 });

async function readInParts(source, count, name = 'default') {
  const { parts, total } = split(source, count);
  const values = [];
  let size = 0;
  for await (const part of parts) {
    values.push(...deserialize(await work({ collector: { url, name }, content: part.content })));
    size += part.size;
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
  const parts = await loopAsync(split(Buffer.alloc(800), 1).parts);
  expect(parts.map(part => part.content.values.buffer.byteLength)).toEqual(Array(8).fill(100));
});

test('a worker says so when its state cannot be cloned', async () => {
  await expect(readInParts([1], 1, 'uncloneableState')).rejects.toThrow('state cannot be cloned');
});
