import { ratio } from './report.js';

const COLORS = ['#2b8cc4', '#56b4e9', '#a8a8a8'];
const [WIDTH, LEFT, PLOT, TOP, BAR, GAP] = [780, 230, 430, 76, 13, 13];

/** A bar chart in SVG of `{ label, bars: [{ series, value, note? }] }` rows, where 1 is the time of the `unit`. */
export function chart(rows, unit) {
  const scale = PLOT / Math.max(...rows.flatMap(row => row.bars.map(bar => bar.value ?? 0)));
  const rowHeight = rows[0].bars.length * BAR + GAP;
  const height = TOP + rows.length * rowHeight + 20;
  const text = (x, y, content, style = '') =>
    `<text x="${x.toFixed(1)}" y="${y}" ${style}>${content}</text>`;
  const box = (x, y, width, i) =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 2}" fill="${COLORS[i]}"/>`;

  const legend = rows[0].bars.flatMap(({ series }, i) => [
    box(LEFT + 150 * i, 43, 11, i),
    text(LEFT + 150 * i + 16, 53, series),
  ]);
  const bars = rows.flatMap(({ label, bars }, row) => {
    const y = TOP + row * rowHeight;
    const drawn = bars.flatMap(({ value, note = '' }, i) =>
      value === undefined
        ? []
        : [
            box(LEFT, y + i * BAR, value * scale, i),
            text(
              LEFT + Math.max(value, 1) * scale + 5,
              y + i * BAR + 10,
              `${ratio(value)} ${note}`,
              'font-size="11"',
            ),
          ],
    );
    return [text(LEFT - 10, y + (rowHeight - GAP) / 2 + 3, label, 'text-anchor="end"'), ...drawn];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<style>@media (prefers-color-scheme: dark) { svg { fill: #ddd } .page { fill: #1b1b1f } }</style>',
    `<rect class="page" width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(
      16,
      26,
      `Time, as a multiple of ${unit}’s. Shorter is faster.`,
      'font-size="15" font-weight="bold"',
    ),
    ...legend,
    ...bars,
    `<path d="M${(LEFT + scale).toFixed(1)} ${TOP - 6}V${height - 24}" stroke="#d55e00" stroke-dasharray="3 3"/>`,
    text(LEFT + scale, height - 10, unit, 'text-anchor="middle" fill="#d55e00"'),
    '</svg>\n',
  ].join('\n');
}
