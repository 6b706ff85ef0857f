import { ABSENT, type KeyIndex } from '../../keys/keyIndex.js';
import type { Snapshots } from '../../keys/snapshot.js';
import { mix } from '../../support/mix.js';
import { isObject } from '../../support/plainData.js';
import { Encoder, UNKNOWN } from './encoder.js';

/**
 * For primitives, Dates, and arrays and records of them. It is a hash table with open addressing over their encodings,
 * and takes less time and memory than the plain index, as the benchmark's "grouping" shows.
 */
export class TupleIndex implements KeyIndex {
  /** Its cells have the encodings that are kept, up to `end`, and then the one that was made last. */
  private readonly encoder: Encoder;
  private end = 0;
  private size = 0;
  /** The length of every encoding, while they all have one. That spares a load from memory. */
  private width = 0;
  /** From then on, where the encoding at each position starts. */
  private starts: number[] | undefined;
  /** Zero, or 1 + a position in the low bits, and in the rest those of its hash. At most half are in use. */
  private slots = new Int32Array(16);
  /** No input can know it, and so be made to collide. `Math.random` is left to the steps that draw. */
  private readonly seed = (performance.now() * 2 ** 20) | 0;

  constructor(unitesMissing: boolean) {
    this.encoder = new Encoder(unitesMissing);
  }

  positionOf(key: unknown, mayEnter: boolean): number {
    const stop = this.encoder.encode(key, this.end, mayEnter);
    if (stop === UNKNOWN) return ABSENT;
    const { slots } = this;
    const hash = this.hashOf(this.end, stop);
    const mask = slots.length - 1;
    let at = hash & mask;
    for (let slot; (slot = slots[at]) !== 0; at = (at + 1) & mask) {
      const position = (slot & mask) - 1;
      if (((slot ^ hash) & ~mask) === 0 && this.isLastEncoding(position, stop)) return position;
    }
    if (!mayEnter) return ABSENT;
    slots[at] = (hash & ~mask) | (this.size + 1);
    return this.keepLastEncoding(stop);
  }

  canRestoreLast(): boolean {
    return this.encoder.isLastExact;
  }

  restoreCopies({ keys, copies }: Snapshots, wanted: boolean): void {
    const { encoder } = this;
    const primitives = encoder.primitives();
    const lacksCopy = (at: number): boolean =>
      isObject(keys[at]) && !(at < copies.length && at in copies);
    const hasChanged = (key: unknown, at: number): boolean =>
      lacksCopy(at) && !encoder.isAt(key, this.startOf(at), primitives);
    if (!wanted && !keys.some(hasChanged)) return;
    for (let at = 0; at < keys.length; at++) {
      if (lacksCopy(at)) copies[at] = encoder.decode(this.startOf(at), primitives);
    }
  }

  private startOf(position: number): number {
    const { starts } = this;
    return starts === undefined ? position * this.width : (starts[position] ?? this.end);
  }

  private hashOf(start: number, stop: number): number {
    const { cells } = this.encoder;
    let hash = this.seed;
    for (let i = start; i < stop; i++) hash = mix(hash ^ cells[i]);
    return hash;
  }

  /** Whether the encoding at a position is the one that was made last, which ends at `stop`. */
  private isLastEncoding(position: number, stop: number): boolean {
    const { cells } = this.encoder;
    let at = this.startOf(position);
    for (let i = this.end; i < stop; i++) if (cells[at++] !== cells[i]) return false;
    return true;
  }

  private keepLastEncoding(stop: number): number {
    const { size, end, width } = this;
    if (size === 0) this.width = stop;
    else if (stop - end !== width) {
      this.starts ??= Array.from({ length: size }, (_, i) => i * width);
    }
    this.starts?.push(end);
    this.end = stop;
    if (2 * ++this.size >= this.slots.length) this.doubleSlots();
    return size;
  }

  private doubleSlots(): void {
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let position = 0; position < this.size; position++) {
      const hash = this.hashOf(this.startOf(position), this.startOf(position + 1));
      let at = hash & mask;
      while (slots[at] !== 0) at = (at + 1) & mask;
      slots[at] = (hash & ~mask) | (position + 1);
    }
  }
}
