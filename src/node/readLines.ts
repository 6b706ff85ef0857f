import { fileURLToPath } from 'node:url';
import { viewIn } from '../kernel/view.js';
import { checkedLineOptions, type LineOptions } from '../lines/options.js';
import { Lazy } from '../run/lazy.js';
import { fail } from '../support/checks.js';
import { chunksOf, decodeFile, type FileView, type TextFile } from './textFile.js';

/**
 * The lines of a file, read lazily and synchronously, and afresh at each traversal.
 *
 * @remarks
 * It decodes as `decodeLines` does. The file is opened when the first line is wanted, and closed
 * at its end, on an early exit and on an error. Memory does not grow with the file.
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
export function readLines(path: string | URL, options: LineOptions = {}): Iterable<string> {
  const isFileUrl = (path as URL | undefined)?.protocol === 'file:';
  if (typeof path !== 'string' && !isFileUrl) fail('readLines', 'a path or a file: URL', path);
  const file: TextFile = {
    path: typeof path === 'string' ? path : fileURLToPath(path),
    options: checkedLineOptions('readLines', options),
  };
  const view: FileView = { ...viewIn(decodeFile(file, () => chunksOf(file.path)))!, file };
  return new Lazy(view);
}
