import type { LineOptions } from '../lines/options.js';
import { asyncLinesOf } from './asyncLines.js';
import { textFileOf } from './textFile.js';

/**
 * The lines of a file, read lazily without blocking, and afresh at each traversal. It unpacks gzip.
 *
 * @remarks
 * It takes the same arguments as `readLines`, and decodes and closes the file in the same way. It
 * recognises gzip by the first bytes, whatever the file's name. A gzip file may have several members,
 * and a truncated one is an error. Memory does not grow with the file.
 *
 * A socket that is given as a descriptor is left non-blocking, as `process.stdin` leaves it. On
 * Windows, and for a terminal outside Linux, a read that has begun keeps the process alive.
 *
 * @param path - A path, a `file:` URL or a file descriptor.
 * @param options - The `encoding`, what to do with `invalid` bytes, and the `maxLineLength`.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { gzipSync } from 'node:zlib';
 *
 * writeFileSync('app.log.gz', gzipSync('INFO up\nERROR down\n'));
 * await pipe(readLinesAsync('app.log.gz'), collectAsync(filter(matches(/^ERROR/)), toArray()));
 * // => ['ERROR down']
 * ```
 *
 * @public
 */
export function readLinesAsync(
  path: string | URL | number,
  options: LineOptions = {},
): AsyncIterable<string> {
  return asyncLinesOf(textFileOf('readLinesAsync', path, options, true));
}
