// npm run bench -- [suite…]. It prints Markdown tables, and each goal as met or missed.
import { cpus } from 'node:os';

const SUITES = [
  'small',
  'idioms',
  'steps',
  'peers',
  'reports',
  'grouping',
  'quantiles',
  'analytics',
  'scale',
  'files',
  'async',
  'size',
  'types',
  'kit',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find(suite => !SUITES.includes(suite));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const suite of chosen) {
  console.log(`\n## ${suite}`);
  await import(`./${suite}/index.js`);
}
