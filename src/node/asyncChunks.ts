import type { AsyncCursor } from '../async/internal/asyncCursor.js';
import { flattening } from '../async/internal/flattening.js';
import { asyncOperator } from '../async/internal/run.js';
import { resultOf } from '../kernel/end.js';
import { Interruption, type Chunk } from '../lines/decoder.js';
import { couldBecomeMark, markOf } from '../lines/encodings.js';
import { byteSourceOf } from './byteSource.js';
import { Damage, gunzip } from './gunzip.js';
import { requireUnspent, unreadable, type TextFile } from './textFile.js';
/** The bytes of a file, read afresh at each traversal without blocking, and unpacked if they are gzip. */
export const asyncChunksOf = (file: TextFile): AsyncIterable<Chunk> =>
  asyncOperator<Uint8Array, Chunk>(file.name, (bytes, run) => {
    requireUnspent(file);
    let chunks: AsyncCursor<Uint8Array | Damage> | undefined;
    const next = async (): Promise<IteratorResult<Chunk, undefined>> => {
      if (!chunks) {
        const head = await headOf(bytes);
        const all = continued(head, bytes);
        chunks = run.open(file.unpacks && markOf(head)?.encoding === 'gzip' ? gunzip(all) : all);
      }
      const step = await chunks.next();
      const { value } = step;
      if (!(value instanceof Damage)) return step as IteratorResult<Chunk, undefined>;
      return resultOf(new Interruption(line => unreadable(file, value.cause, line)));
    };
    return () => next().catch(cause => Promise.reject(unreadable(file, cause)));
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
