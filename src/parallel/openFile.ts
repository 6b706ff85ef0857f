import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { CHUNK_SIZE } from '../node/chunks.js';
import { accessing, showFile, type TextFile } from '../node/textFile.js';

/**
 * A regular file that the calling thread holds open for a run, so that every partition is of that file,
 * whatever becomes of its name. It can cross a thread.
 */
export interface OpenFile {
  readonly file: TextFile;
  readonly descriptor: number;
  /** Its device and inode. */
  readonly identity: string;
  readonly size: number;
}

function identityOf(descriptor: number): string {
  const { dev, ino } = fstatSync(descriptor, { bigint: true });
  return `${dev}:${ino}`;
}

/** Opens a file, unless it has to be read from its start, or `readLines` will refuse it in its own words. */
export function openRegular(file: TextFile): OpenFile | undefined {
  const { path, options } = file;
  // In ISO-2022-JP, a line can leave the decoder in a state that the next depends on.
  if (typeof path === 'number' || options.encoding === 'iso-2022-jp') return undefined;
  try {
    if (!statSync(path).isFile()) return undefined;
    const descriptor = openSync(path, 'r');
    return { file, descriptor, identity: identityOf(descriptor), size: fstatSync(descriptor).size };
  } catch {
    return undefined;
  }
}

/** Whatever they hold, the files of /proc report no size, and those of /sys that of a page. */
export function hasItsSize({ descriptor, size }: OpenFile): boolean {
  try {
    return size > 0 && readSync(descriptor, new Uint8Array(1), 0, 1, size - 1) === 1;
  } catch {
    return false;
  }
}

/** The bytes from `start` up to `end`, which must all be there. Each chunk overwrites the one before. */
export function* bytesOf(
  { file, descriptor }: OpenFile,
  start: number,
  end: number,
): Generator<Uint8Array> {
  const buffer = new Uint8Array(Math.min(CHUNK_SIZE, end - start));
  for (let position = start; position < end;) {
    const wanted = Math.min(buffer.length, end - position);
    const length = accessing(file, () => readSync(descriptor, buffer, 0, wanted, position));
    if (length === 0) {
      throw new Error(`collectParallel: ${showFile(file)} was cut short during the run`);
    }
    position += length;
    yield buffer.subarray(0, length);
  }
}

/**
 * As `bytesOf`, on a worker. It goes by the file's name while that still leads to it, since on Deno
 * threads share no descriptors.
 */
export function* bytesOnWorker(
  shared: OpenFile,
  start: number,
  end: number,
): Generator<Uint8Array> {
  const own = openRegular(shared.file);
  try {
    yield* bytesOf(own?.identity === shared.identity ? own : shared, start, end);
  } finally {
    if (own) closeSync(own.descriptor);
  }
}
