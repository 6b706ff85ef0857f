const BAR_WIDTH = 22;

/** Prints the airports on the left, and the histogram on the right. */
export function printReport({ origins, histogram }) {
  const table = tableOf(origins);
  const chart = chartOf(histogram);
  for (let line = 0; line < Math.max(table.length, chart.length); line++) {
    console.log(`${(table[line] ?? '').padEnd(38)}${chart[line] ?? ''}`.trimEnd());
  }
}

const tableOf = origins =>
  [
    ['Origin', 'Flights', 'Median', '95th'],
    ...origins.map(row => [
      row.origin,
      `${row.flights}`,
      row.median.toFixed(1),
      row.p95.toFixed(1),
    ]),
  ].map(
    ([origin, ...figures]) => origin.padEnd(6) + figures.map(text => text.padStart(9)).join(''),
  );

function chartOf(bins) {
  const tallest = Math.max(...bins.map(bin => bin.result));
  const barOf = count => '█'.repeat(Math.ceil((BAR_WIDTH * count) / tallest));
  return [
    `${'Delay'.padStart(11)}  Flights`,
    ...bins.map(bin => `${labelOf(bin).padStart(11)}  ${barOf(bin.result)} ${bin.result}`),
  ];
}

function labelOf({ from, to }) {
  if (from === -Infinity) return `under ${to}`;
  return to === Infinity ? `${from} or more` : `${from} to ${to - 1}`;
}
