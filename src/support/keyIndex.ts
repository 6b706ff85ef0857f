import { isComposite, keyOfPath } from './equality.js';
import { mix } from './mix.js';
import { spell, UNKNOWN, unspell, type Spellings } from './spelling.js';

/**
 * Gives keys their positions, in order of first encounter and under the equality rule. It is a hash
 * table with open addressing, over their spellings, each of which is followed by its position. It is
 * plain data, so it can be part of a state that is cloned.
 */
export interface KeyIndex extends Spellings {
  size: number;
  /** Pairs of a hash and 1 + where its spelling starts, or of zeros. At most half are in use. */
  slots: Int32Array;
  /** It is random, so that no input can be made to collide. Nothing that shows depends on it. */
  readonly seed: number;
}

export const ABSENT = -1;

export const emptyIndex = (): KeyIndex => ({
  cells: [],
  end: 0,
  numbers: new Map(),
  size: 0,
  slots: new Int32Array(16),
  seed: (Math.random() * 2 ** 30) | 0,
});

/** The position of a key. One that is new gets the next, if it `mayEnter`, and is else `ABSENT`. */
export function positionOf(index: KeyIndex, key: unknown, mayEnter: boolean): number {
  const stop = spell(index, key, mayEnter);
  if (stop === UNKNOWN) return ABSENT;
  const { cells, end, slots } = index;
  let hash = index.seed;
  for (let i = end; i < stop; i++) hash = mix(hash ^ cells[i]);
  const mask = slots.length - 2;
  let slot = hash & mask;
  for (let start; (start = slots[slot + 1] - 1) >= 0; slot = (slot + 2) & mask) {
    if (slots[slot] === hash && isSpeltAt(index, start, stop)) return cells[start + stop - end];
  }
  if (!mayEnter) return ABSENT;
  slots[slot] = hash;
  slots[slot + 1] = end + 1;
  cells[stop] = index.size++;
  index.end = stop + 1;
  if (4 * index.size > slots.length) index.slots = doubled(slots);
  return index.size - 1;
}

/** Whether the last spelling, which ends at `stop`, is also the one at `start`. */
function isSpeltAt({ cells, end }: KeyIndex, start: number, stop: number): boolean {
  for (let i = end; i < stop; i++) if (cells[start++] !== cells[i]) return false;
  return true;
}

function doubled(old: Int32Array): Int32Array {
  const slots = new Int32Array(2 * old.length);
  const mask = slots.length - 2;
  for (let i = 0; i < old.length; i += 2) {
    if (old[i + 1] === 0) continue;
    let slot = old[i] & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = old[i];
    slots[slot + 1] = old[i + 1];
  }
  return slots;
}

/** The keys that were entered, given in order, with a copy for each that has been changed since. */
export function keysAsMet(index: KeyIndex, keys: unknown[]): unknown[] {
  let start = 0;
  const reused = new Set<unknown>();
  let parts: unknown[] | undefined;
  for (const key of keys) {
    const stop = spell(index, key, false);
    if (stop !== UNKNOWN && isSpeltAt(index, start, stop)) {
      start += stop - index.end + 1;
    } else {
      start = unspell(index.cells, start, (parts ??= [...index.numbers.keys()])).end + 1;
      for (const part of compositesIn(key)) reused.add(part);
    }
  }
  if (!parts) return keys;

  // One that is reused may hold what it did by chance, as it does for the last key, but not for long.
  start = 0;
  return keys.map(key => {
    const { path, end } = unspell(index.cells, start, parts);
    start = end + 1;
    return [...compositesIn(key)].some(part => reused.has(part)) ? keyOfPath(path) : key;
  });
}

/** The arrays and Dates that a key is or holds. */
function compositesIn(key: unknown): Set<unknown> {
  const found = new Set(isComposite(key) ? [key] : []);
  for (const part of found) {
    if (Array.isArray(part)) for (const inner of part) if (isComposite(inner)) found.add(inner);
  }
  return found;
}
