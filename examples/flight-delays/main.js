// Prints the delays at each airport, busiest first: npm start
import * as O from 'fp-ts/lib/Option.js';
import { desc, forEach, pipe, sortBy } from 'millrace';
import { readFileSync } from 'node:fs';
import { delaysByOrigin } from './report.js';

const file = new URL('../../node_modules/vega-datasets/data/flights-20k.json', import.meta.url);
const flights = JSON.parse(readFileSync(file, 'utf8'));

const shown = (option, format) =>
  pipe(
    option,
    O.match(() => '–', format),
  );
const printRow = (origin, count, late, mean, worst) =>
  console.log(
    `${origin.padEnd(6)}${count.padStart(9)}${late.padStart(6)}${mean.padStart(12)}  ${worst}`,
  );

printRow('Origin', 'Flights', 'Late', 'Mean delay', 'Worst flight');
pipe(
  delaysByOrigin(flights),
  sortBy(
    desc(([, figures]) => figures.flights),
    ([origin]) => origin,
  ),
  forEach(([origin, { flights, shareLate, meanDelay, worst }]) =>
    printRow(
      origin,
      String(flights),
      shown(shareLate, share => `${Math.round(100 * share)}%`),
      shown(meanDelay, minutes => `${minutes.toFixed(1)} min`),
      shown(
        worst,
        ({ delay, destination, date }) =>
          `${String(delay).padStart(3)} min, to ${destination} on ${date}`,
      ),
    ),
  ),
);
console.log(`
${flights.length.toLocaleString('en')} US flights of 2001. A flight is late if its delay is above 0.
Data: U.S. Bureau of Transportation Statistics, from the vega-datasets package.`);
