import { interning } from '../../keys/interning.js';
import { ABSENT, nullIfMissing, type KeyIndex } from '../../keys/keyIndex.js';
import type { Reader } from '../../keys/reader.js';

/** With this many slots for each key, the array takes about as much memory as a Map would. */
const SLOTS_PER_KEY = 16;

const isInteger = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

/** An index that `isReadOften`, as that of a join is, may have a sparser array. */
export function denseIndexFor(
  keys: Map<unknown, unknown>,
  isReadOften: boolean,
  unitesMissing: boolean,
): KeyIndex | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const key of keys.keys()) {
    if (!isInteger(key)) return undefined;
    least = Math.min(least, key);
    most = Math.max(most, key);
  }
  const fits = keys.size > 0 && most - least < (isReadOften ? 4 : 1) * SLOTS_PER_KEY * keys.size;
  return fits ? new DenseIndex(least | 0, most, unitesMissing) : undefined;
}

/**
 * For integers that lie close together, as most ids do. An array finds those several times as fast as a Map
 * does, as the benchmark's "reports" shows.
 */
class DenseIndex implements KeyIndex {
  private size = 0;
  /** For `least` and each integer after it: 1 + its position, or 0 if it has none here. */
  private slots: Int32Array;
  /** The positions of the keys that had no slot when they came, by their tokens. */
  private strays: Map<unknown, number> | undefined;
  private tokenOf: Reader | undefined;

  constructor(
    private least: number,
    most: number,
    private readonly unitesMissing: boolean,
  ) {
    this.slots = new Int32Array(most - least + 1);
  }

  // This much is short enough for V8 to inline at each of several joins, as the benchmark's TPC-H needs.
  positionOf(key: unknown, mayEnter: boolean): number {
    if (isInteger(key)) {
      const at = key - this.least;
      const { slots } = this;
      const hasSlot = at >= 0 && at < slots.length;
      if (hasSlot && slots[at] !== 0) return slots[at] - 1;
      if (this.strays === undefined) {
        if (!mayEnter) return ABSENT;
        if (hasSlot) return (slots[at] = ++this.size) - 1;
      }
    }
    return this.positionOfRare(key, mayEnter);
  }

  private positionOfRare(key: unknown, mayEnter: boolean): number {
    const token = isInteger(key)
      ? key
      : (this.tokenOf ??= interning(this.unitesMissing ? nullIfMissing : undefined))(key, mayEnter);
    let position = this.strays?.get(token);
    if (!mayEnter) return position ?? ABSENT;
    position ??= this.size++;
    if (isInteger(key) && this.makeRoom(key)) this.slots[key - this.least] = position + 1;
    else (this.strays ??= new Map()).set(token, position);
    return position;
  }

  /** Gives whether a key has a slot. If it widens the array, it at least doubles it. */
  private makeRoom(key: number): boolean {
    const { least, slots } = this;
    const needed = key < least ? least + slots.length - key : key - least + 1;
    if (needed <= slots.length) return true;
    if (needed > SLOTS_PER_KEY * this.size) return false;
    const length = Math.max(needed, 2 * slots.length);
    const shift = key < least ? length - slots.length : 0;
    this.least = least - shift;
    this.slots = new Int32Array(length);
    this.slots.set(slots, shift);
    return true;
  }
}
