import * as m from 'millrace';
import { readLinesAsync } from 'millrace/node';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { constants, gzipSync } from 'node:zlib';
import { scratchFolder } from '../../support/files.js';

const { write } = scratchFolder();
const fileOf = (...pieces) => write(Buffer.concat(pieces.map(piece => Buffer.from(piece))));
const textOf = lines => lines.map(line => `${line}\n`).join('');
const unfinished = text => gzipSync(text, { finishFlush: constants.Z_FULL_FLUSH, level: 1 });

const readers = {
  collected: (source, lines) => m.collectAsync(m.forEach(line => lines.push(line)))(source),
  'read slowly': async (source, lines) => {
    for await (const line of source) if (lines.push(line) % 5000 === 1) await sleep(10);
  },
};

async function outcome(read, path) {
  const lines = [];
  const error = await read(readLinesAsync(path), lines).then(
    () => undefined,
    error => error,
  );
  return { lines, error };
}

test.each([1, 8, 32 * 1024 - 22, 200_000])(
  'members are read on past %i zero bytes',
  async count => {
    const zeros = Buffer.alloc(count);
    const path = fileOf(gzipSync('a\n'), zeros, gzipSync('b\n'), gzipSync('c\n'), zeros);
    expect(await outcome(readers.collected, path)).toEqual({ lines: ['a', 'b', 'c'] });
  },
);

describe.each(Object.entries(readers))('%s', (_, read) => {
  describe.each([2, 20_000])('the %i lines before damage are all delivered', count => {
    const lines = Array.from({ length: count }, (_, i) => `line ${i * 7919}`);
    const whole = gzipSync(textOf(lines));
    const badChecksum = Buffer.from(whole).fill(0, whole.length - 8, whole.length - 4);

    test.each([
      ['a file that is cut short', [unfinished(`${textOf(lines)}half`)]],
      ['a block that is not valid', [unfinished(`${textOf(lines)}half`), Buffer.alloc(99, 255)]],
      ['a wrong checksum', [badChecksum]],
      ['text after a member', [whole, 'more text']],
      ['text after zeros', [whole, Buffer.alloc(3), 'more text']],
      ['one byte after zeros', [whole, Buffer.alloc(3), 'x']],
      ['one byte after a member', [whole, 'x']],
    ])('for %s', async (_, pieces) => {
      const path = fileOf(...pieces);
      const { lines: given, error } = await outcome(read, path);
      expect(given).toEqual(lines);
      expect(error.message).toContain(`cannot read "${path}" as gzip, at line ${count + 1}: `);
      if (read === readers.collected) expect(error.lastLine).toEqual({ path, number: count + 1 });
    });
  });
});

test('so they are far into a large member', async () => {
  const lines = Array.from({ length: 1200 }, () => randomBytes(8000).toString('base64'));
  const { lines: given, error } = await outcome(
    readers.collected,
    fileOf(unfinished(textOf(lines)), [255, 255]),
  );
  expect([given.length, given.at(-1), error.code]).toEqual([1200, lines.at(-1), 'Z_DATA_ERROR']);
});
