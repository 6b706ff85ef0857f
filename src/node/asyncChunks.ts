import { close, constants, fstat, open as openFile, openSync, read, stat } from 'node:fs';
import { Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createGunzip } from 'node:zlib';
import type { AsyncCursor } from '../async/internal/asyncCursor.js';
import { flattening } from '../async/internal/flattening.js';
import { opener } from '../async/internal/open.js';
import { asyncOperator } from '../async/internal/run.js';
import { couldBecomeMark, markOf } from '../lines/encodings.js';
import { ignore } from '../support/functions.js';
import { CHUNK_SIZE, RETRY_DELAY } from './chunks.js';
import { requireUnspent, unreadable, type TextFile } from './textFile.js';

/** The bytes of a file, read afresh at each traversal without blocking, and unpacked if they are gzip. */
export const asyncChunksOf = (file: TextFile): AsyncIterable<Uint8Array> =>
  asyncOperator<Uint8Array, Uint8Array>(file.name, (bytes, run) => {
    requireUnspent(file);
    let chunks: AsyncCursor<Uint8Array> | undefined;
    const next = async (): Promise<IteratorResult<Uint8Array, undefined>> => {
      if (!chunks) {
        const head = await headOf(bytes);
        const all = continued(head, bytes);
        const isPacked = file.unpacks && markOf(head)?.encoding === 'gzip';
        chunks = run.open(
          opener(file.name, isPacked ? pipeline(all, createGunzip(), ignore) : all)(),
        );
      }
      return chunks.next();
    };
    return () => next().catch(cause => Promise.reject(unreadable(file, cause)));
  })(flattening(file.name, sourceFor)([file]));

/** The first bytes: enough to tell whether they are gzip. */
async function headOf(bytes: AsyncCursor<Uint8Array>): Promise<Uint8Array> {
  let head: Uint8Array = Buffer.alloc(0);
  for (let step; couldBecomeMark(head) && !(step = await bytes.next()).done;) {
    head = Buffer.concat([head, step.value]);
  }
  return head;
}

async function* continued(
  head: Uint8Array,
  rest: AsyncCursor<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  yield head;
  for (let step; !(step = await rest.next()).done;) yield step.value;
}

/**
 * A read of a pipe could wait for ever, and cannot be called off. So a pipe is read as a socket is,
 * through a descriptor of its own; standard input is never closed by one.
 */
async function sourceFor(file: TextFile): Promise<AsyncIterable<Uint8Array>> {
  const { path } = file;
  const stats = await (typeof path === 'number' ? promisify(fstat)(path) : promisify(stat)(path));
  const isOneShot = typeof path === 'number' || !stats.isFile();
  const isPipe = stats.isFIFO() && process.platform !== 'win32';
  if (!isPipe && !(path === 0 && stats.isSocket())) return readAll(file, isOneShot);
  const name = typeof path === 'number' ? `/dev/fd/${path}` : path;
  const fd = path === 0 ? path : openSync(name, constants.O_RDONLY | constants.O_NONBLOCK);
  file.isSpent = true;
  return new Socket({ fd, readable: true, writable: false });
}

async function* readAll(file: TextFile, isOneShot: boolean): AsyncGenerator<Uint8Array> {
  const { path } = file;
  const descriptor = typeof path === 'number' ? path : await promisify(openFile)(path, 'r');
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = await readSome(descriptor, buffer);
      if (length === 0) return;
      file.isSpent = isOneShot;
      // With nothing yet it gives no bytes, so that it can be closed meanwhile.
      yield buffer.subarray(0, length ?? 0);
    }
  } finally {
    if (descriptor !== path) await promisify(close)(descriptor);
  }
}

/** Gives `undefined` after a pause, if the descriptor does not block and has nothing yet. */
async function readSome(descriptor: number, buffer: Buffer): Promise<number | undefined> {
  try {
    return (await promisify(read)(descriptor, buffer, 0, buffer.length, null)).bytesRead;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    return sleep(RETRY_DELAY, undefined);
  }
}
