import type { AsyncCursor } from '../async/internal/asyncCursor.js';
import { flattening } from '../async/internal/flattening.js';
import { asyncOperator } from '../async/internal/run.js';
import { couldBecomeMark, markOf } from '../lines/marks.js';
import { byteSourceOf } from './byteSource.js';
import { gunzip } from './gunzip.js';
import { requireUnspent, unreadable, type TextFile } from './textFile.js';

/** The bytes of a file, read afresh at each traversal without blocking, and unpacked if they are gzip. */
export const asyncChunksOf = (file: TextFile): AsyncIterable<Uint8Array> =>
  asyncOperator<Uint8Array, Uint8Array>(file.name, (bytes, run) => {
    requireUnspent(file);
    let chunks: AsyncCursor<Uint8Array> | undefined;
    let isPacked = false;
    const next = async (): Promise<IteratorResult<Uint8Array, undefined>> => {
      if (!chunks) {
        const head = await headOf(bytes);
        isPacked = file.unpacks && markOf(head)?.[0] === 'gzip';
        const all = continued(head, bytes);
        chunks = run.open(isPacked ? gunzip(all) : all);
      }
      return chunks.next();
    };
    return () =>
      next().catch(cause => Promise.reject(unreadable(file, cause, isPacked ? ' as gzip' : '')));
  })(flattening(file.name, byteSourceOf)([file]));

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
