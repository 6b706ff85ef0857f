import { encode, type Encodings } from './keyEncoding.js';
import { mix } from './mix.js';
import { UNKNOWN } from './numbers.js';

/**
 * Gives keys their positions, in order of first encounter and under the equality rule. It is a hash
 * table with open addressing, over their encodings. It is plain data, so it can be part of a state
 * that is cloned.
 */
export interface KeyIndex extends Encodings {
  size: number;
  /** The length of every encoding, while they all have one. That spares a load from memory. */
  width: number;
  /** From then on, where the encoding at each position starts. */
  starts: number[] | undefined;
  /**
   * Zero, or 1 + a position in the low bits, and in the rest those of its hash. At most half are in use.
   * A large table waits mostly for memory, so each byte counts, as the benchmark's "grouping" shows.
   */
  slots: Int32Array;
  /** It is random, so that no input can be made to collide. Nothing that shows depends on it. */
  readonly seed: number;
}

export const ABSENT = -1;

export const emptyIndex = (): KeyIndex => ({
  cells: new Int32Array(16),
  end: 0,
  numbers: new Map(),
  size: 0,
  width: 0,
  starts: undefined,
  slots: new Int32Array(16),
  seed: (Math.random() * 2 ** 30) | 0,
});

/** The position of a key. One that is new gets the next, if it `mayEnter`, and is else `ABSENT`. */
export function positionOf(index: KeyIndex, key: unknown, mayEnter: boolean): number {
  const stop = encode(index, key, mayEnter);
  if (stop === UNKNOWN) return ABSENT;
  const { slots } = index;
  const hash = hashOf(index, index.end, stop);
  const mask = slots.length - 1;
  let at = hash & mask;
  for (let slot; (slot = slots[at]) !== 0; at = (at + 1) & mask) {
    const position = (slot & mask) - 1;
    if (((slot ^ hash) & ~mask) === 0 && isLastEncoding(index, position, stop)) return position;
  }
  if (!mayEnter) return ABSENT;
  slots[at] = (hash & ~mask) | (index.size + 1);
  return keepLastEncoding(index, stop);
}

/** Where the encoding at a position starts. */
export const startOf = ({ size, end, starts, width }: KeyIndex, position: number): number =>
  starts === undefined ? position * width : position < size ? starts[position] : end;

function hashOf({ cells, seed }: KeyIndex, start: number, stop: number): number {
  let hash = seed;
  for (let i = start; i < stop; i++) hash = mix(hash ^ cells[i]);
  return hash;
}

/** Whether the encoding at a position is the one that was made last, which ends at `stop`. */
function isLastEncoding(index: KeyIndex, position: number, stop: number): boolean {
  const { cells, end } = index;
  let at = startOf(index, position);
  for (let i = end; i < stop; i++) if (cells[at++] !== cells[i]) return false;
  return true;
}

function keepLastEncoding(index: KeyIndex, stop: number): number {
  const { size, end, width } = index;
  if (size === 0) index.width = stop;
  else if (stop - end !== width) index.starts ??= Array.from({ length: size }, (_, i) => i * width);
  index.starts?.push(end);
  index.end = stop;
  if (2 * ++index.size >= index.slots.length) doubleSlots(index);
  return size;
}

function doubleSlots(index: KeyIndex): void {
  const slots = (index.slots = new Int32Array(2 * index.slots.length));
  const mask = slots.length - 1;
  for (let position = 0; position < index.size; position++) {
    const hash = hashOf(index, startOf(index, position), startOf(index, position + 1));
    let at = hash & mask;
    while (slots[at] !== 0) at = (at + 1) & mask;
    slots[at] = (hash & ~mask) | (position + 1);
  }
}
