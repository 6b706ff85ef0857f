import { closeSync, openSync, readSync } from 'node:fs';
import type { View } from '../kernel/view.js';
import { decoding } from '../lines/decoder.js';
import type { LineOptions } from '../lines/options.js';
import { show } from '../support/checks.js';

/**
 * What `readLines` was given. Its result carries this, so that it can be split without being read.
 */
export interface TextFile {
  readonly path: string;
  readonly options: LineOptions;
}

export interface FileView extends View<string> {
  readonly file: TextFile;
}

const CHUNK_SIZE = 64 * 1024;

/** Should a line be bad, `linesBefore` is asked how many lines of the file precede the chunks. */
export function decodeFile(
  { path, options }: TextFile,
  chunks: () => Iterable<Uint8Array>,
  linesBefore: () => number = () => 0,
): Iterable<string> {
  const locate = (line: number): string => `line ${linesBefore() + line} of ${show(path)}`;
  return decoding(
    'readLines',
    options,
    locate,
  )({ [Symbol.iterator]: () => chunks()[Symbol.iterator]() });
}

/** The bytes of a file from `start` up to `end`. Each chunk overwrites the one before. */
export function* chunksOf(
  path: string,
  start: number = 0,
  end: number = Infinity,
): Generator<Uint8Array> {
  const descriptor = naming(path, () => openSync(path, 'r'));
  try {
    const buffer = new Uint8Array(Math.min(CHUNK_SIZE, end - start));
    for (let position = start; position < end;) {
      // A pipe cannot seek, so a read from the start gives no position.
      const length = naming(path, () =>
        readSync(
          descriptor,
          buffer,
          0,
          Math.min(buffer.length, end - position),
          start ? position : null,
        ),
      );
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Node leaves the path out of some errors, such as that for reading a directory. */
function naming<A>(path: string, access: () => A): A {
  try {
    return access();
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`readLines: cannot read ${show(path)}: ${message}`, { cause }), {
      code,
      path,
    });
  }
}
