// node examples/csv-report/main.js [file] [--delimiter ';'] [--encoding windows-1252] [--from-line 3]
import {
  aggregateBy,
  averaging,
  collectAsync,
  counting,
  pipe,
  sortBy,
  summing,
  toArray,
} from 'millrace';
import { parseArgs } from 'node:util';
import { flightsIn } from './flights.js';

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      delimiter: { type: 'string', default: ',' },
      encoding: { type: 'string', default: 'utf-8' },
      'from-line': { type: 'string', default: '1' },
    },
  });
  const [path = new URL('flights.csv', import.meta.url)] = positionals;
  const report = await pipe(
    flightsIn(path, { ...values, fromLine: Number(values['from-line']) }),
    collectAsync(
      aggregateBy('origin', {
        flights: counting(),
        miles: summing('miles'),
        delay: averaging('delay'),
      }),
      sortBy('origin'),
      toArray(),
    ),
  );
  if (!report.length) throw new Error('The file has no flights.');
  console.table(report);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
