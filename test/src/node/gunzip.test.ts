import * as m from 'millrace';
import { readLinesAsync } from 'millrace/node';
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

test.each([1, 8, 32 * 1024 - 44, 64 * 1024 - 44, 200_000])(
  '%i zero bytes may follow the last member, but nothing may follow those',
  async count => {
    const pieces = [gzipSync('a\n'), gzipSync('b\n'), Buffer.alloc(count)];
    expect(await outcome(readers.collected, fileOf(...pieces))).toEqual({ lines: ['a', 'b'] });
    for (const more of ['x', gzipSync('c\n')]) {
      const { lines, error } = await outcome(readers.collected, fileOf(...pieces, more));
      expect(lines).toEqual(['a', 'b']);
      expect(error.message).toMatch(/as gzip: there is more after its end$/);
    }
  },
);

describe.each(Object.entries(readers))('%s', (_, read) => {
  describe.each([2, 20_000])('with %i lines', count => {
    const lines = Array.from({ length: count }, (_, i) => `line ${i * 7919}`);
    const whole = gzipSync(textOf(lines));
    const badChecksum = Buffer.from(whole).fill(0, whole.length - 8, whole.length - 4);

    test('a file that is cut short gives its whole lines, and then an error', async () => {
      const { lines: given, error } = await outcome(
        read,
        fileOf(unfinished(`${textOf(lines)}half`)),
      );
      expect([given, error.code]).toEqual([lines, 'Z_BUF_ERROR']);
    });

    test.each([
      ['a block that is not valid', [unfinished(`${textOf(lines)}half`), Buffer.alloc(99, 255)]],
      ['a wrong checksum', [badChecksum]],
      ['text after a member', [whole, 'more text']],
      ['one byte after a member', [whole, 'x']],
    ])('%s is an error that names the file', async (_, pieces) => {
      const path = fileOf(...pieces);
      const { lines: given, error } = await outcome(read, path);
      expect(given).toEqual(lines.slice(0, given.length));
      expect(error.message).toContain(`cannot read "${path}" as gzip: `);
    });
  });
});
