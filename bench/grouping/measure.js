// One contender, with the arguments <contender> <rows> <question…>. It prints each question's time and
// answer, and its peak memory. Several questions are all run on a tenth of the rows before any is timed.
import { rowsOf } from './data.js';
import { checksum } from './questions.js';

const [name, size, ...questions] = process.argv.slice(2);
const { load = rows => rows, rowsIn, answers } = await import(`./contenders/${name}.js`);
const data = await load(rowsOf(Number(size)));

if (questions.length > 1) {
  const few = await load(rowsOf(size / 10));
  for (const question of questions) await answers[question](few);
}
const results = {};
for (const question of questions) {
  globalThis.gc();
  const start = performance.now();
  const result = await answers[question](data);
  const time = performance.now() - start;
  const rss = process.resourceUsage().maxRSS / 1024;
  results[question] = { time, rss, answer: checksum(rowsIn(result)) };
}
console.log(JSON.stringify(results));
