import * as O from 'fp-ts/lib/Option.js';
import { delaysByOrigin } from '../../examples/flight-delays/report.js';
import { scratchFolder } from '../support/files.js';
import { node, read } from '../support/project.js';
import { tracked } from '../support/sources.js';
import { savers } from '../support/texts.js';

describe('the flight delay report', () => {
  const flights = JSON.parse(read('node_modules/vega-datasets/data/flights-20k.json'));
  const totals = new Map();
  for (const flight of flights) {
    const total = totals.get(flight.origin) ?? { count: 0, late: 0, minutes: 0, worst: flight };
    totals.set(flight.origin, total);
    total.count++;
    total.minutes += flight.delay;
    if (flight.delay > 0) total.late++;
    if (flight.delay > total.worst.delay) total.worst = flight;
  }

  test('has the figures of a plain loop, from one pass', () => {
    const source = tracked(flights);
    expect([...delaysByOrigin(source)]).toEqual(
      [...totals].map(([origin, { count, late, minutes, worst }]) => [
        origin,
        {
          flights: count,
          shareLate: O.some(late / count),
          meanDelay: O.some(minutes / count),
          worst: O.some(worst),
        },
      ]),
    );
    expect([source.opened, source.pulled]).toEqual([1, 20_000]);
  });

  test('prints a row for each origin, and credits its data', () => {
    const output = node(['examples/flight-delays/main.js']);
    const rows = [...output.matchAll(/^([A-Z]{3}) +(\d+) +(\d+)% +(\S+) min +(\S+) min/gm)].map(
      row => row.slice(1),
    );
    expect(rows.sort()).toEqual(
      [...totals]
        .map(([origin, { count, late, minutes, worst }]) =>
          [
            origin,
            count,
            Math.round(100 * (late / count)),
            (minutes / count).toFixed(1),
            worst.delay,
          ].map(String),
        )
        .sort(),
    );
    expect(output).toContain('Bureau of Transportation Statistics');
  });
});

describe('the log report', () => {
  const { write } = scratchFolder();
  const report = (...args) => node(['examples/log-report/main.js', ...args]);

  test('reads the path that it is given', () => {
    const lines = [
      { id: 1, route: '/é', status: 200, ms: 10 },
      { id: 2, route: '/é', status: 503, ms: 30 },
    ].map(request => JSON.stringify(request));
    expect(report(write(savers['UTF-16 LE'](lines.join('\r\n\r\n'))))).toMatch(
      /^\/é +2 +1 +20\.0 +#2 \(30 ms\), #1 \(10 ms\)$/m,
    );
  });

  test.each([[[]], [['--workers', '2']]])('says which line is bad, with %j', flags => {
    const path = write('{"id":1,"route":"/","status":200,"ms":1}\n\noops\n');
    expect(() => report(path, ...flags)).toThrow(`${path}:3: This line is not JSON: oops`);
  });

  test('makes its own sample, and gives the same report on two workers', () => {
    const sequential = report();
    expect(sequential).toMatch(/^\/checkout +\d+/m);
    expect(report('--workers', '2')).toBe(sequential);
  });
});
