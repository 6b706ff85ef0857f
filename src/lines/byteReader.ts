import {
  couldBecomeMark,
  firstBreak,
  hasShiftStates,
  lastBreak,
  markOf,
  unitsOf,
  type Units,
} from './encodings.js';
import type { LineOptions } from './options.js';
import { LineFault, type LineSplitter } from './splitter.js';
import { decoderOf, type Decode } from './textDecoder.js';

/** No encoding needs more bytes than this for one UTF-16 code unit. */
const MAX_BYTES_PER_CHARACTER = 4;

const NOTHING = /* @__PURE__ */ new Uint8Array();

/**
 * Turns bytes, given in pieces, into lines. It decodes only whole lines, so that it can tell which
 * line is not valid, and deliver all those before it.
 */
export class ByteReader {
  /** The start of a line whose end has not come yet. */
  private held: Uint8Array[] = [];
  private heldLength = 0;
  /** Half of a code unit, or the first bytes while it is too early to say what they are. */
  private carried: Uint8Array = NOTHING;
  private format: Format | undefined;
  /** Only the first line of a text can show that it is UTF-16. */
  private isFirstLine: boolean;

  constructor(
    private readonly splitter: LineSplitter,
    private readonly options: LineOptions,
    startsText: boolean,
  ) {
    this.isFirstLine = startsText;
  }

  write(chunk: Uint8Array, lines: string[], isLast: boolean = false): void {
    let bytes = this.carried.length ? joinBytes([this.carried, chunk]) : chunk;
    if (!this.format) {
      if (!isLast && couldBecomeMark(bytes)) {
        this.carried = new Uint8Array(bytes);
        return;
      }
      const mark = markOf(bytes);
      this.format = formatOf(
        mark?.encoding ?? this.options.encoding,
        this.options.invalid === 'replace',
      );
      bytes = bytes.subarray(mark?.length);
    }
    const { units } = this.format;
    const { isFirstLine } = this;
    if (isFirstLine && this.format.isAssumed && !this.checkFirstLine(bytes, units, isLast)) {
      this.carried = new Uint8Array(bytes);
      return;
    }
    const whole = bytes.length - (bytes.length % units.width);
    const cut = isLast ? bytes.length : lastBreak(bytes.subarray(0, whole), units);
    if (cut || isLast) {
      const block = joinBytes([...this.held.splice(0), bytes.subarray(0, cut)]);
      this.heldLength = 0;
      if (!this.decode(block, this.format, lines)) {
        this.decodeEachLine(block, this.format, lines, isFirstLine, isLast);
      }
    }
    // Copies, since a source may fill the same buffer again.
    this.carried = new Uint8Array(bytes.subarray(whole));
    if (cut < whole) this.hold(new Uint8Array(bytes.subarray(cut, whole)));
  }

  end(lines: string[]): void {
    this.write(NOTHING, lines, true);
  }

  /** Refuses a first line of UTF-16. It gives `false` if it needs the byte after these to tell. */
  private checkFirstLine(bytes: Uint8Array, units: Units, isLast: boolean): boolean {
    const end = firstBreak(bytes, 0, units);
    if (end && couldBeUtf16(joinBytes([...this.held, bytes.subarray(0, end)]))) {
      if (end === bytes.length && !isLast) return false;
      if (bytes[end] === 0) throw unmarkedUtf16();
    }
    this.isFirstLine = !end;
    return true;
  }

  private hold(bytes: Uint8Array): void {
    this.held.push(bytes);
    this.heldLength += bytes.length;
    if (this.heldLength > MAX_BYTES_PER_CHARACTER * this.splitter.maxLength) {
      throw this.splitter.tooLong();
    }
  }

  /** The fast path: all the lines at once, unless something about them needs a closer look. */
  private decode(block: Uint8Array, { name, decode, isAssumed }: Format, lines: string[]): boolean {
    if (hasShiftStates(name)) return false;
    const text = decode(block, false);
    if (text === undefined || (isAssumed && text.includes('\0'))) return false;
    this.splitter.write(text, lines);
    return true;
  }

  private decodeEachLine(
    block: Uint8Array,
    { name, units, decode, isAssumed }: Format,
    lines: string[],
    isFirst: boolean,
    isLast: boolean,
  ): void {
    for (let start = 0, end; start < block.length; start = end) {
      end = firstBreak(block, start, units) || block.length;
      const line = block.subarray(start, end);
      const lastCharacter = line[line.length - (lastBreak(line, units) === line.length ? 2 : 1)];
      const isUtf16 = isAssumed && isFirst && start === 0 && hasLoneZeros(line);
      if (isAssumed && (line[0] === 0 || lastCharacter === 0)) {
        throw isUtf16 ? unmarkedUtf16() : strayZero();
      }
      const text = decode(line, isLast && end === block.length);
      if (text === undefined) throw invalidBytes(name, isUtf16);
      this.splitter.write(text, lines);
    }
  }
}

interface Format {
  readonly name: string;
  readonly units: Units;
  readonly decode: Decode;
  /** Neither a byte order mark nor an option has said how to read it, so zero bytes are suspect. */
  readonly isAssumed: boolean;
}

function formatOf(encoding: string | undefined, replaces: boolean): Format {
  const name = encoding ?? 'utf-8';
  if (name === 'gzip') {
    throw new LineFault(
      'starts as gzip does; unpack it first, or read the file with readLinesAsync',
    );
  }
  if (name.startsWith('utf-32')) {
    throw new LineFault(
      'has the byte order mark of UTF-32, which no encoding option can read; save it as UTF-8',
    );
  }
  return {
    name,
    units: unitsOf(name),
    decode: decoderOf(name, replaces),
    isAssumed: !encoding && !replaces,
  };
}

/**
 * Whether a line, with its end, looks as one in Cyrillic or Greek would in UTF-16, with no zero byte
 * until just after it. Their high bytes are control characters.
 */
const couldBeUtf16 = (line: Uint8Array): boolean =>
  line.length % 2 === 1 &&
  (line.length === 1 || line.some(byte => byte < 9 || (byte > 13 && byte < 27)));

/** UTF-16 has a zero byte beside each Latin letter and each line end, but not three in a row. */
const hasLoneZeros = (line: Uint8Array): boolean =>
  line.includes(0) && !line.some((byte, i) => byte === 0 && line[i + 1] === 0 && line[i + 2] === 0);

const unmarkedUtf16 = (): LineFault =>
  new LineFault(
    "has a zero byte at one end, so this is likely UTF-16 with no byte order mark; set the encoding option to 'utf-16le' or 'utf-16be', or to 'utf-8' to keep zero bytes",
  );

const strayZero = (): LineFault =>
  new LineFault(
    "has a zero byte at one end, as a crash or padding leaves; pass { invalid: 'replace' } to keep zero bytes, or set the encoding option if this is not UTF-8",
  );

function invalidBytes(encoding: string, isUtf16: boolean): LineFault {
  const cause = isUtf16
    ? "UTF-16 with no byte order mark ('utf-16le', 'utf-16be'), or not text"
    : "in another code page (such as 'windows-1252'), or cut short";
  return new LineFault(
    `is not valid ${encoding}; the text is likely ${cause}; set the encoding option to what it was saved in, or pass { invalid: 'replace' } to read past bad bytes`,
  );
}

function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}
