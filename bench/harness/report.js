export const ratio = value => (value === undefined ? '–' : value.toFixed(value < 10 ? 2 : 1));

/** Prints a Markdown table. */
export function table(header, rows) {
  const widths = header.map((_, i) =>
    Math.max(...[header, ...rows].map(row => String(row[i]).length)),
  );
  const line = row => `| ${row.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`;
  console.log(
    ['', line(header), line(widths.map(width => '-'.repeat(width))), ...rows.map(line), ''].join(
      '\n',
    ),
  );
}

/** Prints a figure beside its goal: `{ atLeast }` or `{ atMost }`. */
export function goal(label, value, { atLeast = -Infinity, atMost = Infinity }) {
  const bound = atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(
    `${value >= atLeast && value <= atMost ? 'met   ' : 'MISSED'} ${label}: ${ratio(value)} (${bound})`,
  );
}
