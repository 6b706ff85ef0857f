const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  // The first three are here only to be refused. A mark of UTF-32 begins as UTF-16's does.
  ['gzip', [0x1f, 0x8b]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export const LONGEST_MARK = 4;

/** Whether more bytes could change what `markOf` finds. */
export const couldBecomeMark = (head: Uint8Array): boolean =>
  MARKS.some(
    ([, bytes]) => head.length < bytes.length && head.every((byte, i) => byte === bytes[i]),
  );

/** The byte order mark at the start of a text, if it has one. */
export function markOf(head: Uint8Array): { encoding: string; length: number } | undefined {
  const mark = MARKS.find(([, bytes]) => bytes.every((byte, i) => byte === head[i]));
  return mark && { encoding: mark[0], length: mark[1].length };
}

export const CR = 13;
export const LF = 10;

/**
 * The code units of an encoding, as far as is needed to find line ends without decoding. In every
 * encoding that `TextDecoder` knows, the units CR and LF are never part of another character.
 */
export interface Units {
  readonly width: 1 | 2;
  readonly at: (bytes: Uint8Array, offset: number) => number;
}

export function unitsOf(encoding: string): Units {
  if (encoding === 'utf-16le') {
    return { width: 2, at: (bytes, i) => bytes[i] | (bytes[i + 1] << 8) };
  }
  if (encoding === 'utf-16be') {
    return { width: 2, at: (bytes, i) => (bytes[i] << 8) | bytes[i + 1] };
  }
  return { width: 1, at: (bytes, i) => bytes[i] };
}

const endsLine = (unit: number): boolean => unit === LF || unit === CR;

/** The offset just past the first CR or LF from `from` on, or 0. */
export function firstBreak(bytes: Uint8Array, from: number, { width, at }: Units): number {
  for (let i = from; i + width <= bytes.length; i += width) {
    if (endsLine(at(bytes, i))) return i + width;
  }
  return 0;
}

/** The offset just past the last CR or LF, or 0. The bytes must be whole units. */
export function lastBreak(bytes: Uint8Array, { width, at }: Units): number {
  for (let i = bytes.length - width; i >= 0; i -= width) {
    if (endsLine(at(bytes, i))) return i + width;
  }
  return 0;
}

/** In this encoding a line can leave the decoder in a state that the next depends on. */
export const hasShiftStates = (encoding: string | undefined): boolean => encoding === 'iso-2022-jp';
