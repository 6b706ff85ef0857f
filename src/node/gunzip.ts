import { createGunzip } from 'node:zlib';
import { ignore } from '../support/functions.js';
import { CHUNK_SIZE } from './chunks.js';

/** So many packed bytes at a time, which can unpack to a thousand times as many. */
const SLICE = 32 * 1024;

/** Unpacks gzip. zlib stops at a zero byte after a member, and would drop the rest in silence. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: 2 * CHUNK_SIZE });
  const output: Uint8Array[] = [];
  let settle: (error?: Error) => void = ignore;
  stream.on('data', (chunk: Uint8Array) => output.push(chunk));
  stream.on('error', error => settle(error)).on('end', () => settle());

  /** Gives all that comes of a write, before any error. */
  async function* outputOf(write: () => void): AsyncGenerator<Uint8Array> {
    const error = await new Promise<Error | undefined>(resolve => {
      settle = resolve;
      write();
    });
    yield* output.splice(0);
    if (error) throw error;
  }

  let given = 0;
  const hasTakenAll = (): boolean => stream.bytesWritten === given;
  try {
    for await (const bytes of chunks) {
      // A source that has nothing yet says so, to be closed meanwhile.
      if (!bytes.length) yield bytes;
      for (let at = 0; at < bytes.length; at += SLICE) {
        const slice = bytes.subarray(at, at + SLICE);
        const isOpen = hasTakenAll();
        given += slice.length;
        // If it leaves bytes over, its end or an error follows. Deno calls back before either.
        if (isOpen) yield* outputOf(() => stream.write(slice, () => hasTakenAll() && settle()));
        const leftOver = slice.subarray(Math.max(0, slice.length - (given - stream.bytesWritten)));
        if (leftOver.some(byte => byte !== 0)) throw Error('there is more after its end');
      }
    }
    if (hasTakenAll()) yield* outputOf(() => stream.end());
  } finally {
    stream.destroy();
  }
}
