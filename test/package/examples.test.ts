import * as d3 from 'd3-array';
import { delayReport } from '../../examples/flight-delays/report.js';
import { scratchFolder } from '../support/files.js';
import { node, read } from '../support/project.js';
import { tracked } from '../support/sources.js';
import { savers } from '../support/texts.js';

describe('the flight delay report', () => {
  const flights = JSON.parse(read('node_modules/vega-datasets/data/flights-20k.json'));
  const origins = d3
    .groups(flights, flight => flight.origin)
    .map(([origin, group]) => ({
      origin,
      flights: group.length,
      median: d3.median(group, flight => flight.delay),
      p95: d3.quantile(group, 0.95, flight => flight.delay),
    }))
    .map((row, _, all) => ({ ...row, rank: 1 + all.filter(({ p95 }) => p95 > row.p95).length }))
    .sort((a, b) => b.flights - a.flights || d3.ascending(a.origin, b.origin));
  const run = (...flags) => node(['examples/flight-delays/main.js', ...flags]);
  const rowsIn = output =>
    [...output.matchAll(/^([A-Z]{3}) +(\d+) +(\S+) +(\S+) +(\d+)/gm)].map(row => row.slice(1));
  const rowOf = row => [
    row.origin,
    `${row.flights}`,
    row.median.toFixed(1),
    row.p95.toFixed(1),
    `${row.rank}`,
  ];

  test("has d3's figures, from one pass", () => {
    const source = tracked(flights);
    const report = delayReport(source);
    expect(report.origins).toEqual(origins);
    for (const { from, to, result } of report.histogram) {
      expect(result).toBe(flights.filter(({ delay }) => from <= delay && delay < to).length);
    }
    expect([source.opened, source.pulled]).toEqual([1, 20_000]);
  });

  test('fits the 14 busiest origins and a histogram on one screen, and credits its data', () => {
    const output = run();
    expect(rowsIn(output)).toEqual(origins.slice(0, 14).map(rowOf));
    expect(d3.sum(output.matchAll(/█ (\d+)$/gm), ([, count]) => count)).toBe(20_000);
    expect(output.split('\n').length).toBeLessThanOrEqual(24);
    expect(output).not.toMatch(/.{81}/);
    expect(output).toContain('Bureau of Transportation Statistics');
  });

  test("shows each day's change from the day before, and the mean of its week", () => {
    const dayOf = flight => Date.parse(flight.date.slice(0, 10).replaceAll('/', '-')) / 864e5;
    const byDay = d3.group(flights, dayOf);
    const means = d3.sort(byDay.keys()).map(day =>
      d3.mean(
        d3.range(7).flatMap(back => byDay.get(day - back) ?? []),
        flight => flight.delay,
      ),
    );
    expect(delayReport(flights).days.map(day => day.weeklyMean)).toEqual(means);
    const daily = d3.sort(byDay.keys()).map(day => d3.mean(byDay.get(day), flight => flight.delay));
    const changes = d3.pairs(daily, (before, mean) => mean - before);
    expect(delayReport(flights).days.map(day => day.change)).toEqual([undefined, ...changes]);
    const lastOf = label => Number(run().match(new RegExp(`^${label}.* (\\S+)$`, 'm'))[1]);
    expect(lastOf('Change')).toBeCloseTo(changes.at(-1), 1);
    expect(lastOf('Mean of seven')).toBeCloseTo(means.at(-1), 1);
  });

  test('has a flag for every origin, and one for JSON', () => {
    expect(rowsIn(run('--all'))).toEqual(origins.map(rowOf));
    expect(JSON.parse(run('--all', '--json')).origins).toEqual(origins);
    expect(() => run('--every')).toThrow("Unknown option '--every'");
  });
});

describe('the log report', () => {
  const { write } = scratchFolder();
  const report = (...args) => node(['examples/log-report/main.js', ...args]);

  test('reads the path that it is given', () => {
    const lines = [
      { id: 1, route: '/é', status: 200, ms: 10, user: 'a' },
      { id: 2, route: '/é', status: 503, ms: 30 },
    ].map(request => JSON.stringify(request));
    expect(report(write(savers['UTF-16 LE'](lines.join('\r\n\r\n'))))).toMatch(
      /^\/é +2 +1 +1 +20\.0 +29\.0 +29\.8 +#2 \(30 ms\), #1 \(10 ms\)$/m,
    );
  });

  test.each([[[]], [['--workers', '2']]])('says which line is bad, with %j', flags => {
    const path = write('{"id":1,"route":"/","status":200,"ms":1}\n\noops\n');
    expect(() => report(path, ...flags)).toThrow(`${path}:3: This line is not JSON: oops`);
  });

  test.each([[[]], [['--workers', '2']]])('takes the requests since a date, with %j', flags => {
    const lines = ['2026-01-01', '2026-01-02'].map(time =>
      JSON.stringify({ id: 1, time, route: '/', ms: 1 }),
    );
    expect(report(write(lines.join('\n')), '--since', '2026-01-02', ...flags)).toMatch(/^\/ +1 /m);
    expect(() => report('--since', 'soon')).toThrow('--since is no date: soon');
  });

  test('makes its own sample, and gives the same report on two workers', () => {
    const sequential = report();
    expect(sequential).toMatch(/^\/checkout +\d+/m);
    expect(report('--workers', '2')).toBe(sequential);
  });
});

describe('the CSV report', () => {
  const { write } = scratchFolder();
  const report = (...args) => node(['examples/csv-report/main.js', ...args]);
  const clean = read('examples/csv-report/flights.csv');
  const semicolons = clean.replace(/,(?! )/g, ';');

  test('groups its sample', () => {
    expect(report()).toMatch(/'Zürich' +│ 3 +│ 10827 +│ 12.5 /);
  });

  test.each([
    ['a mark, CRLF and empty rows', `\uFEFF${clean},,,\n\n`.replaceAll('\n', '\r\n'), []],
    ['another case in its header', clean.replace('origin', 'Origin'), []],
    ['semicolons', semicolons, ['--delimiter', ';']],
    ['a title', `Flights\n${clean}`, ['--from-line', '2']],
    ['Windows-1252', Buffer.from(clean, 'latin1'), ['--encoding', 'windows-1252']],
  ])('gives the same for a file with %s', (_, contents, flags) => {
    expect(report(write(contents), ...flags)).toBe(report());
  });

  test.each([
    [semicolons.replace('"Washington, D.C."', 'Washington'), '--delimiter'],
    [`Flights\n${clean}`, '--from-line'],
    [Buffer.from(clean, 'latin1'), 'utf-8'],
    [clean.replace('3919', '"3,919"'), 'Line 2, column "miles": expected a whole number'],
    [`${clean}Total,,18852,85\n`, 'Line 8, column "destination": expected a name'],
    ['', 'no flights'],
  ])('names the cause where it cannot tell (%#)', (contents, cause) => {
    expect(() => report(write(contents))).toThrow(cause);
  });
});
