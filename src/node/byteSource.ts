// A read that blocks cannot be called off, and keeps the process from ending. So whatever can keep its
// reader waiting is read through a descriptor that does not block.
import {
  accessSync,
  close,
  closeSync,
  constants,
  fstat,
  open,
  openSync,
  read,
  stat,
  type Stats,
} from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ignore } from '../support/functions.js';
import { CHUNK_SIZE, RETRY_DELAY } from './chunks.js';
import { descriptorNamedBy, type TextFile } from './textFile.js';

const NON_BLOCKING = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY;

/** A busy writer is usually no further away than so many attempts. */
const QUICK_RETRIES = 20;

/** The bytes of a file, a pipe, a terminal or a socket. */
export async function byteSourceOf(file: TextFile): Promise<AsyncIterable<Uint8Array>> {
  const { path } = file;
  const stats = await (typeof path === 'number' ? promisify(fstat)(path) : promisify(stat)(path));
  const isOneShot = typeof path === 'number' || !stats.isFile();
  const canWait = stats.isFIFO() || stats.isSocket() || stats.isCharacterDevice();
  if (!canWait || process.platform === 'win32') return readAll(file, isOneShot, path, 'r');
  const descriptor = descriptorNamedBy(path);
  if (descriptor !== undefined) return inherited(file, descriptor, stats);
  return stats.isFIFO() ? namedPipe(file, path as string) : readAll(file, true, path, NON_BLOCKING);
}

/** What the process has open already, and must find open afterwards. */
function inherited(file: TextFile, descriptor: number, stats: Stats): AsyncIterable<Uint8Array> {
  const name = `/dev/fd/${descriptor}`;
  // Linux gives it a second descriptor with flags of its own, unless it is a socket, or another user's.
  if (process.platform === 'linux' && !stats.isSocket() && canRead(name)) {
    return readAll(file, true, name, NON_BLOCKING);
  }
  const { Bun } = globalThis as {
    Bun?: { file(descriptor: number): { stream(): AsyncIterable<Uint8Array> } };
  };
  if (Bun) {
    file.isSpent = true;
    return Bun.file(descriptor).stream();
  }
  try {
    // A Socket makes its descriptor stop blocking, which is all that is wanted of it.
    new Socket({ fd: descriptor, readable: false, writable: false }).unref();
  } catch {
    // Either another has done so, as `process.stdin` does, or no Socket takes this kind of file.
  }
  return readAll(file, true, descriptor, 'r');
}

function canRead(name: string): boolean {
  try {
    accessSync(name, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** A read cannot tell a writer that has not come yet from one that has gone. Node's Socket can. */
function namedPipe(file: TextFile, path: string): AsyncIterable<Uint8Array> {
  file.isSpent = true;
  if ('Bun' in globalThis || 'Deno' in globalThis) return afterWriter(file, path);
  return new Socket({ fd: openSync(path, NON_BLOCKING), readable: true, writable: false });
}

/** An `open` that blocks waits for the writer. To call it off, this stands in for one. */
async function* afterWriter(file: TextFile, path: string): AsyncGenerator<Uint8Array> {
  let hasOpened = false;
  const opening = promisify(open)(path, 'r').finally(() => (hasOpened = true));
  const settled = opening.catch(ignore);
  try {
    for (await Promise.race([settled, sleep(RETRY_DELAY)]); !hasOpened; await sleep(RETRY_DELAY)) {
      yield NOTHING;
    }
    await opening;
    yield* readAll(file, true, path, NON_BLOCKING);
  } finally {
    const writer = hasOpened ? undefined : openSync(path, constants.O_RDWR);
    for (const descriptor of [await settled, writer]) {
      if (typeof descriptor === 'number') closeSync(descriptor);
    }
  }
}

const NOTHING = new Uint8Array();

/** With nothing to read yet it gives no bytes, so that it can be closed meanwhile. */
async function* readAll(
  file: TextFile,
  isOneShot: boolean,
  path: string | number,
  flags: string | number,
): AsyncGenerator<Uint8Array> {
  const descriptor = typeof path === 'number' ? path : await promisify(open)(path, flags);
  try {
    for (let misses = 0, buffer; ;) {
      const length = await readSome(descriptor, (buffer ??= Buffer.allocUnsafe(CHUNK_SIZE)));
      if (length === 0) return;
      file.isSpent = isOneShot;
      if (length === undefined) {
        if (++misses > QUICK_RETRIES) {
          await sleep(Math.min(misses - QUICK_RETRIES, 4 * RETRY_DELAY));
        }
        yield NOTHING;
      } else {
        yield buffer.subarray(0, length);
        [misses, buffer] = [0, undefined];
      }
    }
  } finally {
    if (descriptor !== path) await promisify(close)(descriptor);
  }
}

/** Gives `undefined` if the descriptor does not block and has nothing yet. */
async function readSome(descriptor: number, buffer: Buffer): Promise<number | undefined> {
  try {
    return (await promisify(read)(descriptor, buffer, 0, buffer.length, null)).bytesRead;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    return undefined;
  }
}
