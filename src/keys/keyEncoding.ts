import { isDate } from './kinds.js';
import { largeRecordsIn, numberIn, summaryIn, UNKNOWN, type Numbers } from './numbers.js';
import { pathOf, type Part } from './path.js';

// A key encoded as small integers, which are quick to hash and compare, and which no later change to the
// key reaches. The low two bits of a cell say what the rest is.

const INTEGER = 0;
/** The number of a component in `Encodings.numbers`. */
const NUMBERED = 1;
/** The length of an array, whose elements follow. */
const ARRAY = 2;
/** These two are followed by the high and the low 32 bits of an integer. */
const WIDE_INTEGER = 3;
const DATE = 7;
const INVALID_DATE = 11;
/** For any other kind of part, these are followed by its label. */
const TAGS = { option: 15, record: 19, bytes: 23, valueObject: 27, cycle: 31, large: 35 };

/** For one component. */
const MAX_CELLS = 4;
const MAX_SMALL = 0x1000_0000;
const HIGH = 0x1_0000_0000;

export interface Encodings {
  /** The encodings that are kept, up to `end`. After them is the one that was made last. */
  cells: Int32Array;
  end: number;
  readonly numbers: Numbers;
}

/**
 * Encodes a key from `end` on, and gives where that stops, or `UNKNOWN`. No encoding is the start of
 * another. Unless it `mayNumber` new components, it leaves no trace, so that a look-up is no memory leak.
 */
export function encode(encodings: Encodings, key: unknown, mayNumber: boolean): number {
  let at = encodings.end;
  if (!Array.isArray(key)) {
    if (!isScalar(key)) return encodePath(encodings, key, mayNumber);
    reserve(encodings, MAX_CELLS);
    return encodeScalar(encodings, at, key, mayNumber);
  }
  reserve(encodings, 1 + MAX_CELLS * key.length);
  encodings.cells[at++] = (key.length << 2) | ARRAY;
  for (let i = 0; i < key.length && at !== UNKNOWN; i++) {
    const component: unknown = key[i];
    if (!isScalar(component)) return encodePath(encodings, key, mayNumber);
    at = encodeScalar(encodings, at, component, mayNumber);
  }
  return at;
}

/** A primitive or a Date. The usual keys are these and arrays of them, which need no path. */
const isScalar = (key: unknown): boolean => typeof key !== 'object' || key === null || isDate(key);

function reserve(encodings: Encodings, count: number): void {
  const { cells, end } = encodings;
  if (end + count <= cells.length) return;
  encodings.cells = new Int32Array(2 * (end + count));
  encodings.cells.set(cells);
}

function encodePath(encodings: Encodings, key: unknown, mayNumber: boolean): number {
  const path = pathOf(key, largeRecordsIn(encodings.numbers));
  let at = encodings.end;
  reserve(encodings, MAX_CELLS * path.length);
  for (let i = 0; i < path.length && at !== UNKNOWN; i++) {
    at = encodePart(encodings, at, path[i], mayNumber);
  }
  return at;
}

function encodePart(encodings: Encodings, at: number, part: Part, mayNumber: boolean): number {
  const { cells } = encodings;
  const { kind, label } = part;
  if (kind === 'date') return encodeTime(cells, at, label as number);
  if (kind === 'array') {
    cells[at] = ((label as number) << 2) | ARRAY;
    return at + 1;
  }
  if (kind !== 'value') cells[at++] = TAGS[kind];
  if (kind !== 'large') return encodeScalar(encodings, at, label, mayNumber);
  const summary = summaryIn(encodings.numbers, label as object, mayNumber);
  return summary === UNKNOWN ? UNKNOWN : encodeScalar(encodings, at, summary, mayNumber);
}

function encodeScalar(encodings: Encodings, at: number, key: unknown, mayNumber: boolean): number {
  const { cells, numbers } = encodings;
  if (typeof key === 'number') {
    if ((key | 0) === key && key < MAX_SMALL && key > -MAX_SMALL) {
      cells[at] = (key << 2) | INTEGER;
      return at + 1;
    }
    if (Number.isSafeInteger(key)) return encodeWide(cells, at, WIDE_INTEGER, key);
  } else if (typeof key === 'object' && isDate(key)) {
    return encodeTime(cells, at, key.getTime());
  }
  const number = numberIn(numbers, key, mayNumber);
  if (number === UNKNOWN) return UNKNOWN;
  cells[at] = (number << 2) | NUMBERED;
  return at + 1;
}

function encodeTime(cells: Int32Array, at: number, time: number): number {
  if (!Number.isNaN(time)) return encodeWide(cells, at, DATE, time);
  cells[at] = INVALID_DATE;
  return at + 1;
}

function encodeWide(cells: Int32Array, at: number, tag: number, integer: number): number {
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

/** Whether `decode` can make a key again. It may not know `undefined` from `null`. */
export function isDecodable(key: unknown): boolean {
  if (!Array.isArray(key)) return isScalar(key);
  for (let i = 0; i < key.length; i++) if (key[i] === undefined || !isScalar(key[i])) return false;
  return true;
}

/** A new key with the encoding that starts at `at`. `components` are the keys of `numbers`, in order. */
export function decode(cells: Int32Array, at: number, components: readonly unknown[]): unknown {
  const next = (): unknown => {
    const cell = cells[at++];
    if (cell === INVALID_DATE) return new Date(NaN);
    if (cell === DATE || cell === WIDE_INTEGER) {
      const integer = cells[at++] * HIGH + (cells[at++] >>> 0);
      return cell === DATE ? new Date(integer) : integer;
    }
    if ((cell & 3) === ARRAY) return Array.from({ length: cell >> 2 }, next);
    return (cell & 3) === NUMBERED ? components[cell >> 2] : cell >> 2;
  };
  return next();
}
