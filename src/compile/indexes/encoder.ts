import { isSame } from '../../keys/interning.js';
import { ABSENT, plainIndex, type KeyIndex } from '../../keys/keyIndex.js';
import { isDate, isMissing } from '../../keys/kinds.js';
import { symbolsOf } from '../../keys/shape.js';
import { isOption } from '../../support/option.js';
import { isObject, isRecord } from '../../support/plainData.js';

// A key encoded as integers of 32 bits, which are quick to hash and compare, and which no later change to
// the key reaches. The low two bits of a cell say what the rest is. No encoding is the start of another.

const INTEGER = 0;
/** The number of a string or another primitive. */
const NUMBERED = 1;
/** The length of an array, whose elements follow. */
const ARRAY = 2;
/** These two are followed by the two halves of a float. */
const FLOAT = 3;
const DATE = 7;
/** It is followed by the position of the key in a plain index. */
const OTHER = 11;
/** It is followed by the number of a list of names, and then by a value for each. */
const RECORD = 15;

/** For one component. */
const MAX_CELLS = 3;
const MAX_SMALL = 2 ** 28;
/** All that a Map can hold. */
const MAX_NUMBERED = 2 ** 24;

/** In place of where an encoding stops: the key has something that has never entered. */
export const UNKNOWN = -1;
/** The same for a key that is neither a primitive or a Date, nor an array or a record of those. */
const UNFIT = -2;

const FLOATS = /* @__PURE__ */ new Float64Array(1);
const HALVES = /* @__PURE__ */ (() => new Int32Array(FLOATS.buffer))();

/** How many cells the scalar has that starts with this one. */
const lengthOf = (cell: number): number => ((cell & 3) === FLOAT ? 3 : 1);

export class Encoder {
  cells = new Int32Array(16);
  private readonly numbers = new Map<unknown, number>();
  private others: KeyIndex | undefined;
  /** The names of the latest record as it had them, the same in order, and the text of that list. */
  private layout = { names: [] as string[], sorted: [] as string[], text: '[]' };
  /** Whether `decode` would give the latest key back. It may not know one missing value from another. */
  isLastExact = false;

  constructor(private readonly unitesMissing: boolean) {}

  /** Writes the cells of a key from `start` on, and gives where they stop. A look-up stores nothing else. */
  encode(key: unknown, start: number, mayEnter: boolean): number {
    this.isLastExact = true;
    let at = start;
    if (Array.isArray(key)) {
      this.reserve(at + 1 + MAX_CELLS * key.length);
      this.cells[at++] = (key.length << 2) | ARRAY;
      for (let i = 0; i < key.length && at >= 0; i++) at = this.encodeScalar(key[i], at, mayEnter);
    } else if (isObject(key) && !(key instanceof Date) && isRecord(key) && !isOption(key)) {
      at = this.encodeRecord(key, at, mayEnter);
    } else {
      this.reserve(at + MAX_CELLS);
      at = this.encodeScalar(key, at, mayEnter);
    }
    return at === UNFIT ? this.encodeOther(key, start, mayEnter) : at;
  }

  /** The keys of `numbers`, by their numbers. */
  primitives(): unknown[] {
    return [...this.numbers.keys()];
  }

  /** A new key from the cells at `at`, which were exact. */
  decode(at: number, primitives: readonly unknown[]): unknown {
    const next = (): unknown => {
      const cell = this.cells[at];
      if ((cell & 3) === ARRAY) return (at++, Array.from({ length: cell >> 2 }, next));
      const value = this.scalarAt(at, primitives);
      at += lengthOf(cell);
      return cell === DATE ? new Date(value as number) : value;
    };
    return next();
  }

  /** Whether a key still holds what the exact cells at `at` say. */
  isAt(key: unknown, at: number, primitives: readonly unknown[]): boolean {
    const { cells } = this;
    if (!Array.isArray(key)) return this.isScalarAt(key, at, primitives);
    if (cells[at++] !== ((key.length << 2) | ARRAY)) return false;
    for (let i = 0; i < key.length; at += lengthOf(cells[at])) {
      if (!this.isScalarAt(key[i++], at, primitives)) return false;
    }
    return true;
  }

  private isScalarAt(key: unknown, at: number, primitives: readonly unknown[]): boolean {
    const value = this.scalarAt(at, primitives);
    return this.cells[at] === DATE
      ? isDate(key) && isSame(key.getTime(), value)
      : isSame(key, value);
  }

  /** A primitive, or the time of a Date. */
  private scalarAt(at: number, primitives: readonly unknown[]): unknown {
    const { cells } = this;
    const cell = cells[at];
    if ((cell & 3) === INTEGER) return cell >> 2;
    if ((cell & 3) === NUMBERED) return primitives[cell >> 2];
    HALVES[0] = cells[at + 1];
    HALVES[1] = cells[at + 2];
    return FLOATS[0];
  }

  private encodeRecord(record: Record<string, unknown>, at: number, mayEnter: boolean): number {
    this.isLastExact = false;
    if (Object.getOwnPropertySymbols(record).length && symbolsOf(record).length) return UNFIT;
    const names = Object.keys(record);
    const latest = this.layout.names;
    if (names.length !== latest.length || names.some((name, i) => name !== latest[i])) {
      const sorted = [...names].sort();
      this.layout = { names, sorted, text: JSON.stringify(sorted) };
    }
    const { sorted, text } = this.layout;
    this.reserve(at + 2 + MAX_CELLS * sorted.length);
    this.cells[at] = RECORD;
    at = this.encodeScalar(text, at + 1, mayEnter);
    for (let i = 0; i < sorted.length && at >= 0; i++) {
      at = this.encodeScalar(record[sorted[i]], at, mayEnter);
    }
    return at;
  }

  private reserve(length: number): void {
    const { cells } = this;
    if (length > cells.length) (this.cells = new Int32Array(2 * length)).set(cells);
  }

  private encodeScalar(key: unknown, at: number, mayEnter: boolean): number {
    if (typeof key === 'number') {
      const isSmall = (key | 0) === key && key < MAX_SMALL && key > -MAX_SMALL;
      if (!isSmall) return this.encodeFloat(FLOAT, key, at);
      this.cells[at] = (key << 2) | INTEGER;
      return at + 1;
    }
    if (typeof key !== 'string') {
      if (isDate(key)) return this.encodeFloat(DATE, key.getTime(), at);
      if (this.unitesMissing && key !== null && isMissing(key)) {
        [key, this.isLastExact] = [null, false];
      }
      if (typeof key === 'object' && key !== null) return UNFIT;
    }
    const { numbers } = this;
    let number = numbers.get(key);
    if (number === undefined) {
      if (numbers.size === MAX_NUMBERED) return UNFIT;
      // A later component may be unfit, and the key may then be among the others.
      if (!mayEnter) return this.others ? UNFIT : UNKNOWN;
      numbers.set(key, (number = numbers.size));
    }
    this.cells[at] = (number << 2) | NUMBERED;
    return at + 1;
  }

  private encodeFloat(tag: number, float: number, at: number): number {
    const { cells } = this;
    // NaN has many patterns of bits, and they must all be one.
    FLOATS[0] = float === float ? float : NaN;
    cells[at] = tag;
    cells[at + 1] = HALVES[0];
    cells[at + 2] = HALVES[1];
    return at + 3;
  }

  private encodeOther(key: unknown, at: number, mayEnter: boolean): number {
    this.isLastExact = false;
    const position = (this.others ??= plainIndex(this.unitesMissing)).positionOf(key, mayEnter);
    if (position === ABSENT) return UNKNOWN;
    this.cells[at] = OTHER;
    this.cells[at + 1] = position;
    return at + 2;
  }
}
