import { writeFileSync } from 'node:fs';
import { chart } from '../harness/chart.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';

const script = new URL('./measure.js', import.meta.url);
const ROWS = 600_000;
const PIPES = ['generating', 'pipe'];
const SERIES = { generating: 'millrace/compile', pipe: 'millrace', duckdb: 'DuckDB' };
const bars = [];

for (const [suite, title] of [
  ['tpch', 'TPC-H'],
  ['windows', 'Window reports'],
]) {
  const run = (contenders, rows) =>
    race(script, contenders, { args: [suite, rows], rounds: 2, samples: 3 });
  const { times, peaks } = await run([...PIPES, 'arquero', 'duckdb'], ROWS);
  const small = await run(PIPES, ROWS / 10);
  const reports = Object.keys(times);
  const overArquero = contender => report => times[report][contender] / times[report].arquero;
  const mean = contender => geometricMean(reports.map(overArquero(contender)));
  const columns = Object.keys(SERIES);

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
  goal('generating, speed-up over Arquero', 1 / mean('generating'), { atLeast: 1.5 });
  goal('pipe, speed-up over Arquero', 1 / mean('pipe'), { atLeast: 0.8 });
  goal(
    "generating, time over Arquero's at worst",
    Math.max(...reports.map(overArquero('generating'))),
    { atMost: 3 },
  );
  for (const pipe of PIPES) {
    const growths = reports.map(report => times[report][pipe] / small.times[report][pipe]);
    goal(`${pipe}, time for ten times the rows`, geometricMean(growths), { atMost: 15 });
    goal(
      `the same at worst, on ${reports[growths.indexOf(Math.max(...growths))]}`,
      Math.max(...growths),
      { atMost: 15 },
    );
  }

  const barsOf = (label, figure) => ({
    label,
    bars: PIPES.map(pipe => ({ series: SERIES[pipe], value: figure(pipe) })),
  });
  if (suite === 'windows') {
    bars.push(...reports.map(report => barsOf(report, pipe => overArquero(pipe)(report))));
  } else bars.push(barsOf('all 22 queries of TPC-H', mean));
}

writeFileSync(new URL('../../docs/reports.svg', import.meta.url), chart(bars, 'Arquero'));
