const BAR_WIDTH = 22;

/** Prints the airports on the left, the histogram on the right, and the last days below. */
export function printReport({ origins, histogram, days }) {
  const table = tableOf(origins);
  const chart = chartOf(histogram);
  for (let line = 0; line < Math.max(table.length, chart.length); line++) {
    console.log(`${(table[line] ?? '').padEnd(40)}${chart[line] ?? ''}`.trimEnd());
  }
  const latest = days.slice(-9);
  const printLine = (label, textOf) =>
    console.log(label.padEnd(18) + latest.map(day => textOf(day).padStart(6)).join(''));
  console.log();
  printLine('Day', day => day.date.slice(5));
  printLine('Mean delay', day => day.mean.toFixed(1));
  printLine('Change in a day', day => `${day.change < 0 ? '' : '+'}${day.change.toFixed(1)}`);
  printLine('Mean of seven days', day => day.weeklyMean.toFixed(1));
}

const tableOf = origins =>
  [
    ['Origin', 'Flights', 'Median', '95th', 'Rank'],
    ...origins.map(row => [
      row.origin,
      `${row.flights}`,
      row.median.toFixed(1),
      row.p95.toFixed(1),
      `${row.rank}`,
    ]),
  ].map(
    ([origin, ...figures]) => origin.padEnd(6) + figures.map(text => text.padStart(8)).join(''),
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
