import { fileURLToPath } from 'node:url';
import type { Stage } from '../kernel/stage.js';
import type { Named } from '../kernel/view.js';
import { decodingStage } from '../lines/decoder.js';
import { checkedLineOptions, type LineOptions } from '../lines/options.js';
import { fail, show } from '../support/checks.js';
import { numberingStage, type NamedFile, type Place } from './lastLine.js';

/** What `readLines` was given. Its view carries this, so that it can be split without being read. */
export interface TextFile extends NamedFile {
  readonly options: LineOptions;
  /** Whether gzip is unpacked, or refused. */
  readonly unpacks: boolean;
  /** It is a pipe or a descriptor, and some of it has been read. */
  isSpent: boolean;
}

export interface FileView extends Named {
  readonly file: TextFile;
}

export function textFileOf(
  name: string,
  path: string | URL | number,
  options: LineOptions,
  unpacks: boolean,
): TextFile {
  const isDescriptor = Number.isInteger(path) && (path as number) >= 0;
  const isFileUrl = (path as URL | undefined)?.protocol === 'file:';
  if (typeof path !== 'string' && !isDescriptor && !isFileUrl) {
    fail(name, 'a path, a file: URL or a file descriptor', path);
  }
  return {
    name,
    path: isFileUrl ? fileURLToPath(path as URL) : (path as string | number),
    options: checkedLineOptions(name, options),
    unpacks,
    isSpent: false,
  };
}

export const showFile = ({ path }: TextFile): string =>
  typeof path === 'number' ? `file descriptor ${path}` : show(path);

/** A second traversal would start wherever the first has left off, and so is refused. */
export function requireUnspent({ name, path, isSpent }: TextFile): void {
  if (isSpent) fail(name, 'cache() or defer() to read this twice', path);
}

/** Node leaves the path out of some errors, such as that for reading a directory. */
export function unreadable(file: TextFile, cause: unknown, how: string = ''): Error {
  const { message, code } = cause as NodeJS.ErrnoException;
  const error = new Error(`${file.name}: cannot read ${showFile(file)}${how}: ${message}`, {
    cause,
  });
  return Object.assign(error, { code, path: file.path });
}

export function accessing<A>(file: TextFile, access: () => A): A {
  try {
    return access();
  } catch (cause) {
    throw unreadable(file, cause);
  }
}

/**
 * The stages from the chunks of a file to its lines. A later stretch of the file has `linesBefore`, which
 * is asked only after an error.
 */
export function lineStages(file: TextFile, place: Place, linesBefore?: () => number): Stage[] {
  const before = linesBefore ?? (() => 0);
  const locate = (line: number): string => `line ${before() + line} of ${showFile(file)}`;
  return [decodingStage(file.name, file.options, locate), numberingStage(file, place, before)];
}

/** The number of the descriptor that a path such as /dev/stdin stands for. */
export function descriptorNamedBy(path: string | number): number | undefined {
  if (typeof path === 'number') return path;
  const number = path === '/dev/stdin' ? '0' : /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}
