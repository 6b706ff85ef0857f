import { writeFileSync } from 'node:fs';
import { chart } from '../harness/chart.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';

const ROWS = 600_000;
const SERIES = { millrace: 'millrace', duckdb: 'DuckDB' };
const columns = Object.keys(SERIES);
const bars = [];

const run = (suite, contenders, rows = ROWS) =>
  race(new URL('./measure.js', import.meta.url), contenders, {
    args: [suite, rows],
    rounds: 2,
    samples: 3,
  });

for (const [suite, title, goals] of [
  ['tpch', 'TPC-H', { mean: 0.5, worst: 1.2 }],
  ['windows', 'Window reports', { mean: 0.4, worst: 1 }],
]) {
  const { times, peaks } = await run(suite, ['millrace', 'arquero', 'duckdb']);
  const small = await run(suite, ['millrace'], ROWS / 10);
  const reports = Object.keys(times);
  const overArquero = contender => report => times[report][contender] / times[report].arquero;
  const mean = contender => geometricMean(reports.map(overArquero(contender)));

  table(
    [`${title}: time over Arquero's`, ...Object.values(SERIES)],
    [
      ...reports.map(report => [
        report,
        ...columns.map(column => ratio(overArquero(column)(report))),
      ]),
      ['**Geometric mean**', ...columns.map(column => ratio(mean(column)))],
      [
        'Peak memory, with the tables',
        ...columns.map(column => ratio(peaks[column] / peaks.arquero)),
      ],
    ],
  );
  goal('the mean', mean('millrace'), { atMost: goals.mean });
  goal('the worst', Math.max(...reports.map(overArquero('millrace'))), { atMost: goals.worst });
  const growths = reports.map(report => times[report].millrace / small.times[report].millrace);
  const steepest = Math.max(...growths);
  goal('time for ten times the rows', geometricMean(growths), { atMost: 15 });
  goal(`the same at worst, on ${reports[growths.indexOf(steepest)]}`, steepest, { atMost: 15 });

  const barOf = (label, value) => ({ label, bars: [{ series: 'millrace', value }] });
  if (suite === 'tpch') bars.push(barOf('all 22 queries of TPC-H', mean('millrace')));
  else bars.push(...reports.map(report => barOf(report, overArquero('millrace')(report))));
}

writeFileSync(new URL('../../docs/reports.svg', import.meta.url), chart(bars, 'Arquero'));

const { times } = await run('reshaping', ['millrace', 'arquero', 'native']);
goal('derive, time over that of map with a spread', times.derive.millrace / times.derive.native, {
  atMost: 0.6,
});
for (const [report, { millrace, arquero }] of Object.entries(times)) {
  goal(`${report}, time over Arquero's`, millrace / arquero, { atMost: 1 });
}
