import { isDate, isOptionKey, pathOf, type Path } from './equality.js';
import { noteIdentity } from './identityWatch.js';

// A key spelt as small integers, which are quick to hash and compare, and which no later change to the
// key reaches. The low two bits of a cell say what the rest is.

const INTEGER = 0;
/** The number of a part in `Spellings.numbers`. */
const NUMBERED = 1;
/** The length of an array, whose elements follow. */
const ARRAY = 2;
/** These two are followed by the high and the low 32 bits of an integer. */
const LARGE_INTEGER = 3;
const DATE = 7;
const INVALID_DATE = 11;
const NONE = 15;
/** Its value follows. */
const SOME = 19;

/** For one part. */
const MAX_CELLS = 3;
const MAX_SMALL = 0x1000_0000;
const HIGH = 0x1_0000_0000;

/** What `spell` gives for a key with a part that has no number. */
export const UNKNOWN = -1;

export interface Spellings {
  /** The spellings that are kept, up to `end`. After them is the one that was made last. */
  cells: Int32Array;
  end: number;
  /** Numbers the parts that are no integers, and no composite keys. */
  readonly numbers: Map<unknown, number>;
}

/**
 * Spells a key from `end` on, and gives where that stops. No spelling is the start of another. Unless
 * it `mayNumber` new parts, it leaves no trace, so that a look-up is no memory leak.
 */
export function spell(spellings: Spellings, key: unknown, mayNumber: boolean): number {
  if (!Array.isArray(key) && isOptionKey(key)) return spellPath(spellings, pathOf(key), mayNumber);
  let at = spellings.end;
  reserve(spellings, Array.isArray(key) ? 1 + MAX_CELLS * key.length : MAX_CELLS);
  if (!Array.isArray(key)) return spellPart(spellings, at, key, mayNumber);
  spellings.cells[at++] = (key.length << 2) | ARRAY;
  for (let i = 0; i < key.length && at !== UNKNOWN; i++) {
    const part: unknown = key[i];
    if (typeof part === 'object' && (Array.isArray(part) || isOptionKey(part))) {
      return spellPath(spellings, pathOf(key), mayNumber);
    }
    at = spellPart(spellings, at, part, mayNumber);
  }
  return at;
}

function reserve(spellings: Spellings, count: number): void {
  const { cells, end } = spellings;
  if (end + count <= cells.length) return;
  spellings.cells = new Int32Array(2 * (end + count));
  spellings.cells.set(cells);
}

function spellPath(spellings: Spellings, path: Path, mayNumber: boolean): number {
  let at = spellings.end;
  reserve(spellings, (MAX_CELLS * path.length) / 2);
  for (let i = 0; i < path.length && at !== UNKNOWN; i += 2) {
    const [tag, label] = [path[i], path[i + 1] as number];
    if (tag === 'length') spellings.cells[at++] = (label << 2) | ARRAY;
    else if (tag === 'option') spellings.cells[at++] = label ? SOME : NONE;
    else if (tag === 'time') at = spellTime(spellings.cells, at, label);
    else at = spellPart(spellings, at, label, mayNumber);
  }
  return at;
}

function spellPart(spellings: Spellings, at: number, part: unknown, mayNumber: boolean): number {
  const { cells, numbers } = spellings;
  if (typeof part === 'number') {
    if ((part | 0) === part && part < MAX_SMALL && part > -MAX_SMALL) {
      cells[at] = (part << 2) | INTEGER;
      return at + 1;
    }
    if (Number.isSafeInteger(part)) return spellLarge(cells, at, LARGE_INTEGER, part);
  } else if (typeof part === 'object' && isDate(part)) {
    return spellTime(cells, at, part.getTime());
  }
  noteIdentity(part);
  let number = numbers.get(part);
  if (number === undefined) {
    if (!mayNumber) return UNKNOWN;
    numbers.set(part, (number = numbers.size));
  }
  cells[at] = (number << 2) | NUMBERED;
  return at + 1;
}

function spellTime(cells: Int32Array, at: number, time: number): number {
  if (!Number.isNaN(time)) return spellLarge(cells, at, DATE, time);
  cells[at] = INVALID_DATE;
  return at + 1;
}

function spellLarge(cells: Int32Array, at: number, tag: number, integer: number): number {
  cells[at] = tag;
  cells[at + 1] = Math.floor(integer / HIGH) | 0;
  cells[at + 2] = integer | 0;
  return at + 3;
}

/** A quick way to know the usual key again: an array of small integers and of `parts`, as in `unspell`. */
export function isPlainlySpeltAt(
  cells: Int32Array,
  at: number,
  parts: readonly unknown[],
  key: unknown,
): boolean {
  if (!Array.isArray(key) || cells[at] !== ((key.length << 2) | ARRAY)) return false;
  for (let i = 0; i < key.length; i++) {
    const cell = cells[++at];
    if ((cell & 3) > NUMBERED || key[i] !== (cell & NUMBERED ? parts[cell >> 2] : cell >> 2)) {
      return false;
    }
  }
  return true;
}

/** Reads the spelling that starts at `at`. `parts` are the keys of `numbers`, in order. */
export function unspell(cells: Int32Array, at: number, parts: readonly unknown[]): Path {
  const path: unknown[] = [];
  for (let left = 1; left > 0; left--) {
    const cell = cells[at++];
    if (cell === INVALID_DATE) {
      path.push('time', NaN);
    } else if (cell === NONE || cell === SOME) {
      path.push('option', +(cell === SOME));
      left += +(cell === SOME);
    } else if (cell === DATE || cell === LARGE_INTEGER) {
      path.push(cell === DATE ? 'time' : 'value', cells[at++] * HIGH + (cells[at++] >>> 0));
    } else if ((cell & 3) === ARRAY) {
      path.push('length', cell >> 2);
      left += cell >> 2;
    } else {
      path.push('value', (cell & 3) === NUMBERED ? parts[cell >> 2] : cell >> 2);
    }
  }
  return path;
}
