import { viewOf } from '../kernel/iterable.js';
import { Lazy } from '../kernel/lazy.js';
import { staged, type View } from '../kernel/view.js';
import type { LineOptions } from '../lines/options.js';
import { chunksOf } from './chunks.js';
import { markFromPlace, type Place } from './lastLine.js';
import { lineStages, textFileOf, type FileView } from './textFile.js';

/**
 * The lines of a file, read lazily and synchronously, and afresh at each traversal.
 *
 * @remarks
 * It decodes as `decodeLines` does. The file is opened when the first line is wanted, and closed at
 * its end, on an early exit and on an error. Memory does not grow with the file.
 *
 * A file descriptor, such as 0 for standard input, is read from where it stands and left open. A
 * descriptor or a pipe can be read only once. If an error ends a collector's run while the file is
 * being read, the error gains `lastLine: { path, number }`.
 *
 * @param path - A path, a `file:` URL or a file descriptor.
 * @param options - The `encoding`, what to do with `invalid` bytes, and the `maxLineLength`.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 *
 * writeFileSync('app.log', 'INFO up\r\nERROR down\r\n');
 * pipe(readLines('app.log'), filter(matches(/^ERROR/)), toArray()); // => ['ERROR down']
 * ```
 *
 * @public
 */
export function readLines(
  path: string | URL | number,
  options: LineOptions = {},
): Iterable<string> {
  const file = textFileOf('readLines', path, options, false);
  const place: Place = { line: undefined };
  const chunks = viewOf(file.name, { [Symbol.iterator]: () => chunksOf(file) });
  const view: View & FileView = {
    ...staged(chunks, lineStages(file, place), file.name),
    onError: error => markFromPlace(error, file, place),
    file,
  };
  return new Lazy(view);
}
