import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { printReport } from './print.js';
import { delayReport } from './report.js';

const USAGE = 'npm start -- --all shows every origin, and npm start --silent -- --json gives JSON.';
const CREDIT = 'U.S. Bureau of Transportation Statistics, from the vega-datasets package';

function main() {
  const { values: options } = parseArgs({
    options: { all: { type: 'boolean' }, json: { type: 'boolean' }, help: { type: 'boolean' } },
  });
  if (options.help) return console.log(USAGE);

  const file = new URL('../../node_modules/vega-datasets/data/flights-20k.json', import.meta.url);
  const flights = JSON.parse(readFileSync(file, 'utf8'));
  const report = delayReport(flights);
  if (!options.all) report.origins = report.origins.slice(0, 14);

  if (options.json) return console.log(JSON.stringify({ ...report, data: CREDIT }, null, 2));
  printReport(report);
  console.log(`
Minutes, for ${flights.length.toLocaleString('en')} US flights of 2001. Rank 1 has the worst 95th percentile.
Data: ${CREDIT}.`);
}

try {
  main();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
}
