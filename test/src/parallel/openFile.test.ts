import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { textFileOf } from '../../../src/node/textFile.js';
import { rangesOf } from '../../../src/parallel/fileRanges.js';
import { hasItsSize, openRegular } from '../../../src/parallel/openFile.js';
import { scratchFolder } from '../../support/files.js';

const { folder, write } = scratchFolder();
const open = (path, options = {}) => openRegular(textFileOf('readLines', path, options, false));

test('what has to be read from its start, or cannot be read, is not opened', () => {
  const descriptor = openSync(write('a'));
  expect([
    open(descriptor),
    open(write('a'), { encoding: 'iso-2022-jp' }),
    open(folder),
    open(join(folder, 'missing')),
  ]).toEqual(Array(4).fill(undefined));
  closeSync(descriptor);
});

test('a file that cannot be read does not have its size', () => {
  const opened = open(write('a'));
  closeSync(opened.descriptor);
  expect(hasItsSize(opened)).toBe(false);
});

test.each([
  ['abcdef\r\nghijkl\r\n', [8, 16]],
  ['abcdef\rghijkl\r', [7, 14]],
  ['abcdef\n\nghijkl', [7, 14]],
])('the ranges of %j end with whole line ends', (text, ends) => {
  const opened = open(write(text));
  expect([...rangesOf(opened, () => 5)].map(range => range.end)).toEqual(ends);
  closeSync(opened.descriptor);
});

test('the size of a range depends on the bytes that are left', () => {
  const opened = open(write('abcdef\nghijkl\n'));
  const asked = [];
  Array.from(rangesOf(opened, left => (asked.push(left), 5)));
  expect(asked).toEqual([14, 7]);
  closeSync(opened.descriptor);
});

test.each([
  ['utf-16le', Buffer.from('abc\ndef\nghi\n', 'utf16le'), [8, 16, 24]],
  ['utf-16be', Buffer.from('abc\ndef\nghi\n', 'utf16le').swap16(), [8, 16, 24]],
  ['utf-16le', Buffer.from('ab\ncdef\nghi\n', 'utf16le'), [16, 24]],
  ['windows-1252', 'abcdef\nghijkl\n', [7, 14]],
])(
  'a file in %s is cut at the first line end after the size of a range (%#)',
  (encoding, bytes, ends) => {
    const opened = open(write(bytes), { encoding });
    expect([...rangesOf(opened, () => 5)].map(range => range.end)).toEqual(ends);
    closeSync(opened.descriptor);
  },
);
