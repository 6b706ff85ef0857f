import { flattenStage } from '../src/builders/stages/flatten.js';
import { operatorOf } from '../src/builders/stages/operator.js';
import { decodingStage } from '../src/lines/decoder.js';
import { checkedLineOptions, type LineOptions } from '../src/lines/options.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Turns chunks of bytes, or of text, into lines with no line ends.
 *
 * @remarks
 * Lines end in LF, CRLF or CR, wherever the chunks are cut, and empty lines are kept. Bytes are
 * UTF-8, unless a byte order mark or `encoding` says otherwise. Bytes that are not valid, and a
 * line longer than `maxLineLength`, are errors that name the line. With `invalid: 'replace'`, a bad
 * byte is U+FFFD instead. Linear time; it holds one chunk
 * and one unfinished line.
 *
 * @param options - The `encoding`, what to do with `invalid` bytes, and the `maxLineLength`.
 *
 * @example
 * ```ts
 * const chunks = ['one\r', '\n\ntw', 'o'].map(text => new TextEncoder().encode(text));
 * pipe(chunks, decodeLines(), toArray()); // => ['one', '', 'two']
 * ```
 *
 * @buffers @public
 */
export function decodeLines(options: LineOptions = {}): Operator<Uint8Array | string, string> {
  const name = 'decodeLines';
  return operatorOf(
    name,
    decodingStage(name, checkedLineOptions(name, options)),
    flattenStage(name),
  );
}
