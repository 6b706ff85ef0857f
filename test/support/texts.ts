import fc from 'fast-check';

const utf16 = text => Buffer.from(text, 'utf16le');

/** The ways to save a text that need no `encoding` option. */
export const savers = {
  'UTF-8': text => Buffer.from(text),
  'UTF-8 with a BOM': text => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': text => utf16(`\uFEFF${text}`),
  'UTF-16 BE': text => utf16(`\uFEFF${text}`).swap16(),
};

// In UTF-16, the last three hold the bytes of LF and CR.
const line = fc.string({
  unit: fc.constantFrom('a', ' ', 'é', '€', '😀', '\u2028', '\uFFFD', '上', 'ਊ', 'ഊ'),
  maxLength: 6,
});

/** Lines, and a file's text with those lines. */
export const texts = fc
  .tuple(fc.array(line, { maxLength: 30 }), fc.constantFrom('\n', '\r\n', '\r'), fc.boolean())
  .map(([lines, end, hasLastEnd]) => ({
    lines,
    text: lines.join(end) + (lines.length && (hasLastEnd || lines.at(-1) === '') ? end : ''),
  }));

export const cuts = fc.array(fc.nat(), { maxLength: 12 });

/** Cuts an array, a string or bytes into parts, some of them empty. */
export function cutAt(whole, positions) {
  const ends = [
    ...positions.map(at => at % (whole.length + 1)).sort((a, b) => a - b),
    whole.length,
  ];
  return ends.map((end, i) => whole.slice(ends[i - 1] ?? 0, end));
}
