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
  if (!options.all) report.origins = report.origins.slice(0, 15);

  if (options.json) return console.log(JSON.stringify({ ...report, data: CREDIT }, null, 2));
  printReport(report);
  console.log(`
Delays in minutes, of ${flights.length.toLocaleString('en')} US flights of 2001. Flags: --all, --json.
Data: ${CREDIT}.`);
}

try {
  main();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
}
