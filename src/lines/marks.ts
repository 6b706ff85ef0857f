/** What the first bytes of a text say that it is. A mark of UTF-32 begins as that of UTF-16 does. */
const MARKS: readonly (readonly [format: string, bytes: readonly number[]])[] = [
  ['gzip', [0x1f, 0x8b]],
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Whether more bytes could change what `markOf` finds. */
export const couldBecomeMark = (head: Uint8Array): boolean =>
  MARKS.some(([, mark]) => head.length < mark.length && head.every((byte, i) => byte === mark[i]));

export const markOf = (head: Uint8Array): (typeof MARKS)[number] | undefined =>
  MARKS.find(([, mark]) => mark.every((byte, i) => byte === head[i]));
