const BAR_WIDTH = 22;

/** Prints the airports on the left, the histogram on the right, and the weeks below. */
export function printReport({ origins, histogram, days }) {
  const table = tableOf(origins);
  const chart = chartOf(histogram);
  for (let line = 0; line < Math.max(table.length, chart.length); line++) {
    console.log(`${(table[line] ?? '').padEnd(38)}${chart[line] ?? ''}`.trimEnd());
  }
  const weeks = days.filter((_, i) => i % 7 === 6);
  console.log('\nSeven-day average delay, up to');
  console.log(weeks.map(({ date }) => date.slice(5)).join(' '));
  console.log(weeks.map(({ weeklyMean }) => weeklyMean.toFixed(1).padStart(5)).join(' '));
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
