import { isDate, isOptionKey, pathOf, type Path } from './equality.js';
import { noteIdentity } from './identityWatch.js';

// A key encoded as small integers, which are quick to hash and compare, and which no later change to the
// key reaches. The low two bits of a cell say what the rest is.

const INTEGER = 0;
/** The number of a component in `Encodings.numbers`. */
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

/** For one component. */
const MAX_CELLS = 3;
const MAX_SMALL = 0x1000_0000;
const HIGH = 0x1_0000_0000;

/** What `encode` gives for a key with a component that has no number. */
export const UNKNOWN = -1;

export interface Encodings {
  /** The encodings that are kept, up to `end`. After them is the one that was made last. */
  cells: Int32Array;
  end: number;
  /** Numbers the components that are no integers, and no composite keys. */
  readonly numbers: Map<unknown, number>;
}

/**
 * Encodes a key from `end` on, and gives where that stops. No encoding is the start of another. Unless
 * it `mayNumber` new components, it leaves no trace, so that a look-up is no memory leak.
 */
export function encode(encodings: Encodings, key: unknown, mayNumber: boolean): number {
  if (!Array.isArray(key) && isOptionKey(key)) return encodePath(encodings, pathOf(key), mayNumber);
  let at = encodings.end;
  reserve(encodings, Array.isArray(key) ? 1 + MAX_CELLS * key.length : MAX_CELLS);
  if (!Array.isArray(key)) return encodeComponent(encodings, at, key, mayNumber);
  encodings.cells[at++] = (key.length << 2) | ARRAY;
  for (let i = 0; i < key.length && at !== UNKNOWN; i++) {
    const component: unknown = key[i];
    if (typeof component === 'object' && (Array.isArray(component) || isOptionKey(component))) {
      return encodePath(encodings, pathOf(key), mayNumber);
    }
    at = encodeComponent(encodings, at, component, mayNumber);
  }
  return at;
}

function reserve(encodings: Encodings, count: number): void {
  const { cells, end } = encodings;
  if (end + count <= cells.length) return;
  encodings.cells = new Int32Array(2 * (end + count));
  encodings.cells.set(cells);
}

function encodePath(encodings: Encodings, path: Path, mayNumber: boolean): number {
  let at = encodings.end;
  reserve(encodings, (MAX_CELLS * path.length) / 2);
  for (let i = 0; i < path.length && at !== UNKNOWN; i += 2) {
    const [tag, label] = [path[i], path[i + 1] as number];
    if (tag === 'length') encodings.cells[at++] = (label << 2) | ARRAY;
    else if (tag === 'option') encodings.cells[at++] = label ? SOME : NONE;
    else if (tag === 'time') at = encodeTime(encodings.cells, at, label);
    else at = encodeComponent(encodings, at, label, mayNumber);
  }
  return at;
}

function encodeComponent(
  encodings: Encodings,
  at: number,
  component: unknown,
  mayNumber: boolean,
): number {
  const { cells, numbers } = encodings;
  if (typeof component === 'number') {
    if ((component | 0) === component && component < MAX_SMALL && component > -MAX_SMALL) {
      cells[at] = (component << 2) | INTEGER;
      return at + 1;
    }
    if (Number.isSafeInteger(component)) return encodeLarge(cells, at, LARGE_INTEGER, component);
  } else if (typeof component === 'object' && isDate(component)) {
    return encodeTime(cells, at, component.getTime());
  }
  noteIdentity(component);
  let number = numbers.get(component);
  if (number === undefined) {
    if (!mayNumber) return UNKNOWN;
    numbers.set(component, (number = numbers.size));
  }
  cells[at] = (number << 2) | NUMBERED;
  return at + 1;
}

function encodeTime(cells: Int32Array, at: number, time: number): number {
  if (!Number.isNaN(time)) return encodeLarge(cells, at, DATE, time);
  cells[at] = INVALID_DATE;
  return at + 1;
}

function encodeLarge(cells: Int32Array, at: number, tag: number, integer: number): number {
  cells[at] = tag;
  cells[at + 1] = Math.floor(integer / HIGH) | 0;
  cells[at + 2] = integer | 0;
  return at + 3;
}

/** A quick way to know the usual key again: an array of small integers and of `components`, as in `decode`. */
export function isPlainlyEncodedAt(
  cells: Int32Array,
  at: number,
  components: readonly unknown[],
  key: unknown,
): boolean {
  if (!Array.isArray(key) || cells[at] !== ((key.length << 2) | ARRAY)) return false;
  for (let i = 0; i < key.length; i++) {
    const cell = cells[++at];
    if ((cell & 3) > NUMBERED || key[i] !== (cell & NUMBERED ? components[cell >> 2] : cell >> 2)) {
      return false;
    }
  }
  return true;
}

/** Reads the encoding that starts at `at`. `components` are the keys of `numbers`, in order. */
export function decode(cells: Int32Array, at: number, components: readonly unknown[]): Path {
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
      path.push('value', (cell & 3) === NUMBERED ? components[cell >> 2] : cell >> 2);
    }
  }
  return path;
}
