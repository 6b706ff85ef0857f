import fc from 'fast-check';
import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { createReadStream } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { effort } from '../support/effort.js';
import { scratchFolder } from '../support/files.js';
import { node } from '../support/project.js';
import { loop, tracked } from '../support/sources.js';
import { cutAt, cuts, savers, texts } from '../support/texts.js';

const { write } = scratchFolder();
const decode = (chunks, options) => m.pipe(chunks, m.decodeLines(options), m.toArray());
const latin1 = text => Buffer.from(text, 'latin1');

/** Checks a text at every chunk size. An expected error comes after the expected lines. */
function expectLines(bytes, options, lines, message?) {
  for (let size = 1; size <= bytes.length; size++) {
    const seen = [];
    const chunks = m.pipe(
      bytes,
      m.chunk(size),
      m.map(chunk => Uint8Array.from(chunk)),
    );
    const read = () =>
      m.pipe(
        chunks,
        m.decodeLines(options),
        m.forEach(line => seen.push(line)),
      );
    if (message) expect(read).toThrow(message);
    else read();
    expect(seen).toEqual(lines);
  }
}

describe.each(Object.entries(savers))('%s', (_, save) => {
  test('gives the same lines for any line end, wherever the chunks are cut', () => {
    fc.assert(
      fc.property(texts, cuts, ({ lines, text }, positions) => {
        expect(decode(cutAt(save(text), positions))).toEqual(lines);
      }),
      effort(300),
    );
  });

  test('is read from a file of many chunks, and from a stream', async () => {
    const lines = Array.from({ length: 20_000 }, (_, i) => `${i} €😀`);
    const path = write(save(lines.join('\r\n')));
    expect([...readLines(path)]).toEqual(lines);
    expect(
      await m.pipe(createReadStream(path), m.collectAsync(m.decodeLines(), m.toArray())),
    ).toEqual(lines);
  });

  test('has no lines when empty, and may mix line ends', () => {
    expect(decode([save('')])).toEqual([]);
    expectLines(save('a\r\rb\n\r\n\uFEFFc\0d\r'), {}, ['a', '', 'b', '', '\uFEFFc\0d']);
  });
});

test('string chunks give the same lines, with or without a BOM', () => {
  fc.assert(
    fc.property(texts, cuts, fc.constantFrom('', '\uFEFF'), ({ lines, text }, positions, mark) => {
      expect(decode(cutAt(mark + text, positions))).toEqual(lines);
    }),
  );
});

test('a source may fill the same buffer for every chunk', () => {
  const buffer = Buffer.alloc(1);
  expect(
    decode(
      m.pipe(
        savers['UTF-16 LE']('héllo\nx'),
        m.map(byte => buffer.fill(byte)),
      ),
    ),
  ).toEqual(['héllo', 'x']);
});

test('a line is delivered as soon as it has ended', () => {
  const chunks = tracked([Buffer.from('a\r'), Buffer.from('\nb')]);
  expect([loop(m.decodeLines()(chunks), 1), chunks.pulled]).toEqual([['a'], 1]);
});

test.each([
  ['windows-1252', latin1('\x80 5\n\x93caf\xe9\x94'), ['€ 5', '“café”']],
  ['shift_jis', Buffer.from([0x93, 0xfa, 0x96, 0x7b, 10, 0x61]), ['日本', 'a']],
  ['UTF-16LE', Buffer.from('a\r\nb', 'utf16le'), ['a', 'b']],
  ['utf-8', latin1('\0a\0\n'), ['\0a\0']],
  ['latin1', savers['UTF-8 with a BOM']('é'), ['é']],
  ['latin1', latin1('\xff'), ['ÿ']],
])('the encoding %s is read (%#), and a BOM wins over it', (encoding, bytes, lines) => {
  expectLines(bytes, { encoding }, lines);
});

test.each([
  [
    'a legacy code page',
    latin1('a\r\n\r\ncaf\xe9\r\nb'),
    ['a', ''],
    /^decodeLines: line 3 is not valid utf-8.*windows-1252.*encoding option/,
  ],
  [
    'a character cut short',
    Buffer.from('a\n€').subarray(0, -1),
    ['a'],
    /line 2 is not valid utf-8.*cut short/,
  ],
  [
    'half a UTF-16 unit',
    savers['UTF-16 LE']('a\nb').subarray(0, -1),
    ['a'],
    /line 2 is not valid utf-16le/,
  ],
  ['a lone surrogate', savers['UTF-16 BE']('a\n\ud800\nb'), ['a'], /line 2 is not valid utf-16be/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), [], /line 1 .*UTF-32/],
])('%s is an error that names the line, after the lines before it', (_, bytes, lines, message) => {
  expectLines(bytes, {}, lines, message);
});

test('zero bytes are text like any other', () => {
  expectLines(latin1('a\0\n\0b\nc\0d\0'), {}, ['a\0', '\0b', 'c\0d\0']);
});

test('bad bytes are no error for a reader that stops before them', () => {
  expect(m.pipe([latin1('a\n\xff\n')], m.decodeLines(), m.take(1), m.toArray())).toEqual(['a']);
});

test('a line may have maxLineLength characters, and no more', () => {
  expectLines(
    Buffer.from('€€€\r\nabcd\n'),
    { maxLineLength: 3 },
    ['€€€'],
    /^decodeLines: line 2 is longer than 3 .*maxLineLength/,
  );
  expect(decode(['abcd'], { maxLineLength: Infinity })).toEqual(['abcd']);
});

test('the limit is on each line, in characters of up to four bytes', () => {
  const line = [0x81, 0x30, 0x86, 0x38];
  const bytes = Buffer.from([...line, 10, ...line, 10, ...line]);
  expectLines(bytes, { encoding: 'gb18030', maxLineLength: 1 }, ['À', 'À', 'À']);
});

test.each([
  ['bytes', Buffer.alloc(1 << 20, 'a')],
  ['text', 'a'.repeat(1 << 20)],
])('an endless line of %s is refused after a bounded read', (_, chunk) => {
  const chunks = tracked(m.generate(() => chunk));
  expect(() => decode(chunks)).toThrow('line 1 is longer than 16000000 characters');
  expect(chunks.pulled).toBeLessThan(64);
  expect(chunks.closed).toBe(1);
});

test.each([[[1]], [['a', Buffer.from('b')]], [[Buffer.from('a'), 'b']]])(
  'chunks of other or mixed kinds are refused (%#)',
  chunks => {
    expect(() => decode(chunks)).toThrow(
      'decodeLines: expected chunks that are all Uint8Arrays or all strings',
    );
  },
);

describe('wherever the chunks are cut', () => {
  test('ISO-2022-JP keeps its shift state from line to line', () => {
    expectLines(latin1('\x1b(J\\\n\\\n\x1b$BF|\x1b(B\n'), { encoding: 'iso-2022-jp' }, [
      '¥',
      '¥',
      '日',
    ]);
  });

  test('ISO-2022-JP that is cut short is refused', () => {
    expectLines(latin1('a\n\x1b$BF'), { encoding: 'iso-2022-jp' }, ['a'], 'line 2 is not valid');
  });

  test('gzip is named', () => {
    expectLines(gzipSync('a\n'), {}, [], /^decodeLines: line 1 starts as gzip.*readLinesAsync/);
  });

  test.each([undefined, 'utf-16le', 'shift_jis', 'euc-kr', 'gb18030'])(
    'any bytes give one outcome in %s',
    encoding => {
      const pieces = fc.constantFrom(
        'a',
        '\n',
        '\r',
        '\0',
        '\x04',
        '\x1f',
        '\x8b',
        '\xff',
        '\xfe',
        '\xc3\xa9',
        '\x1b(J',
        '\x1b$B',
        '\\',
        'F|',
      );
      const outcomeOf = chunks => {
        const lines = [];
        try {
          m.pipe(
            chunks,
            m.decodeLines({ encoding }),
            m.forEach(line => lines.push(line)),
          );
          return lines;
        } catch (error) {
          return [...lines, error.message];
        }
      };
      fc.assert(
        fc.property(fc.array(pieces), cuts, (parts, positions) => {
          const bytes = latin1(parts.join(''));
          expect(outcomeOf(cutAt(bytes, positions))).toEqual(outcomeOf([bytes]));
        }),
        effort(1500),
      );
    },
  );
});

test('lines that are kept, and parts of them, do not keep their blocks alive', () => {
  const block = `keep this line, and its key\n${`${'x'.repeat(99)}\n`.repeat(600)}`;
  const path = write(block.repeat(2000));
  const code = `
    import * as m from 'millrace';
    import { readLines } from 'millrace/node';
    const wanted = m.pipe(readLines(${JSON.stringify(path)}), m.filter(line => line[0] === 'k'));
    const kept = [[...wanted], m.pipe(wanted, m.map(line => line.slice(5)), m.toArray())];
    gc();
    console.log(JSON.stringify([kept.flat().length, process.memoryUsage().heapUsed < 16e6]));`;
  expect(JSON.parse(node(['--expose-gc', '--input-type=module', '--eval', code]))).toEqual([
    4000,
    true,
  ]);
});

describe('damaged text', () => {
  test('the error for a bad byte names the option', () => {
    expectLines(
      latin1('ok\na\0\xffb\n'),
      {},
      ['ok'],
      /line 2 .*another encoding.*invalid: 'replace'/,
    );
  });

  test("with invalid: 'replace', the lines are those of TextDecoder, wherever the chunks are cut", () => {
    const bytes = fc.array(fc.constantFrom(0, 10, 13, 0x41, 0x80, 0xa0, 0xc3, 0xd8, 0xe2, 0xf0));
    const encodings = fc.constantFrom(undefined, 'utf-16le', 'shift_jis');
    fc.assert(
      fc.property(bytes, encodings, cuts, (rest, encoding, positions) => {
        const all = Uint8Array.from([0x41, 0x41, ...rest]);
        const lines = new TextDecoder(encoding).decode(all).split(/\r\n?|\n/);
        if (lines.at(-1) === '') lines.pop();
        expect([...m.decodeLines({ encoding, invalid: 'replace' })(cutAt(all, positions))]).toEqual(
          lines,
        );
      }),
    );
  });

  test('any other value of invalid is refused', () => {
    expect(() => m.decodeLines({ invalid: 'skip' })).toThrow("invalid to be 'error' or 'replace'");
  });
});
