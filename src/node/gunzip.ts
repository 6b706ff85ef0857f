import { createGunzip } from 'node:zlib';
import { append } from '../support/arrays.js';
import { ignore } from '../support/functions.js';
import { CHUNK_SIZE } from './chunks.js';

/** So many packed bytes at a time, which can unpack to a thousand times as many. */
const SLICE = 32 * 1024;

/** How many packed bytes of a member are kept before its witness has to unpack them. */
const MAX_BACKLOG = 8 << 20;

/** Damage that zlib has found. All that could be unpacked before it has been given. */
export class Damage {
  constructor(readonly cause: unknown) {}
}

/**
 * Unpacks the members of a gzip file in turn, with any zero bytes between and after them. zlib's own
 * stream would end at such zeros, and on an error drop what its reader had not yet taken.
 */
export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array | Damage> {
  let member: Member | undefined;
  try {
    for await (let bytes of chunks) {
      // A source that has nothing yet says so, to be closed meanwhile.
      if (!bytes.length) yield bytes;
      while ((bytes = member ? bytes : afterZeros(bytes)).length) {
        const slice = bytes.subarray(0, SLICE);
        const { output, used, damage } = await (member ??= new Member()).write(slice);
        yield* output;
        if (damage) return yield damage;
        bytes = bytes.subarray(used);
        if (used < slice.length) member = void member.close();
      }
    }
    const { output = [], damage } = (await member?.write(undefined)) ?? {};
    yield* output;
    if (damage) yield damage;
  } finally {
    member?.close();
  }
}

function afterZeros(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex(byte => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

interface Unpacked {
  readonly output: Uint8Array[];
  /** How many bytes were taken: fewer than all at the end of a member that zeros follow. */
  readonly used: number;
  readonly damage: Damage | undefined;
}

/**
 * A member, and those straight after it. When zlib meets damage, it withholds what it has unpacked in
 * that call. So a witness follows some way behind, and then takes the bad slice a byte at a time.
 */
class Member {
  private readonly leader = new Inflater();
  private witness: Inflater | undefined;
  private readonly backlog: Uint8Array[] = [];
  private backlogLength = 0;

  /** With no bytes, it is told that the file has ended. */
  async write(bytes: Uint8Array | undefined): Promise<Unpacked> {
    const [unpacked] = await Promise.all([this.leader.write(bytes), this.catchUp(MAX_BACKLOG)]);
    if (!bytes) return unpacked;
    if (unpacked.damage) return { ...unpacked, output: await this.recover(bytes) };
    // A copy, as a short read would keep the whole of its buffer.
    this.backlog.push(new Uint8Array(bytes));
    this.backlogLength += bytes.length;
    return unpacked;
  }

  close(): void {
    this.leader.close();
    this.witness?.close();
  }

  private async catchUp(limit: number): Promise<void> {
    while (this.backlogLength > limit) {
      const bytes = this.backlog.shift()!;
      this.backlogLength -= bytes.length;
      await (this.witness ??= new Inflater()).write(bytes);
    }
  }

  private async recover(bytes: Uint8Array): Promise<Uint8Array[]> {
    await this.catchUp(0);
    const witness = (this.witness ??= new Inflater());
    const recovered: Uint8Array[] = [];
    for (let i = 0; i < bytes.length; i++) {
      const { output, damage } = await witness.write(bytes.subarray(i, i + 1));
      append(recovered, output);
      if (damage) break;
    }
    return recovered;
  }
}

/** zlib's stream, as calls that each give all that comes of their bytes. */
class Inflater {
  private readonly stream = createGunzip({ chunkSize: 2 * CHUNK_SIZE });
  private readonly output: Uint8Array[] = [];
  private settle: (damage?: Damage) => void = ignore;

  constructor() {
    this.stream.on('data', (chunk: Uint8Array) => this.output.push(chunk));
    this.stream.on('error', error => this.settle(new Damage(error)));
    for (const event of ['end', 'close']) this.stream.on(event, () => this.settle());
  }

  write(bytes: Uint8Array | undefined): Promise<Unpacked> {
    const { stream } = this;
    const before = stream.bytesWritten;
    return new Promise(resolve => {
      this.settle = damage =>
        resolve({ output: this.output.splice(0), used: stream.bytesWritten - before, damage });
      // If it has left bytes over, its end or an error follows. Deno calls back before either.
      if (bytes) {
        stream.write(bytes, () => stream.bytesWritten - before === bytes.length && this.settle());
      } else stream.end();
    });
  }

  close(): void {
    this.stream.destroy();
  }
}
