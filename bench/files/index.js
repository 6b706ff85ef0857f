import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { writeSample } from '../../examples/log-report/sample.js';
import { BASELINE, inBaseline } from '../harness/baseline.js';
import { contest, once } from '../harness/processes.js';
import { typical } from '../harness/results.js';
import { goal, ratio, table } from '../harness/report.js';

const jobs = new URL('./jobs.js', import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'millrace-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const logs = [30e3, 100e3, 300e3, 1e6, 3e6, 10e6].map(lines => {
  const path = join(folder, `${lines}.jsonl`);
  writeSample(path, lines);
  return { path, size: `${Math.round(statSync(path).size / 1e6)} MB` };
});
const { path, size } = logs.at(-1);

const scan = contest(['readLinesScan', 'readlineScan'], name => once(jobs, [name, path]), 3);
goal(`readLines, speed-up over node:readline on ${size}`, scan.readlineScan / scan.readLinesScan, {
  atLeast: 1.5,
});

const head = contest(['readLinesHead', 'readlineHead'], name => once(jobs, [name, path]), 3);
goal(
  'the first ten matching lines, in percent of the time of a full read',
  (100 * head.readLinesHead) / scan.readLinesScan,
  { atMost: 1 },
);

once(jobs, ['oneThread', path], ['--max-old-space-size=128']);
console.log(`met    a grouped report on ${size}, under a 128 MB heap`);

// V8 lets garbage pile up while it may, so only a cap shows how much memory a run needs.
once(jobs, ['twoWorkers', path], ['--max-old-space-size=32']);
console.log('met    the same on two workers, under a 32 MB heap each');

const rows = logs.map(log => {
  const peak = { oneThread: 0, twoWorkers: 0 };
  const report = contest(
    ['oneThread', 'twoWorkers'],
    name => {
      const run = once(jobs, [name, log.path]);
      peak[name] = Math.max(peak[name], run.rss);
      return run;
    },
    3,
  );
  return { ...log, peak, speedup: report.oneThread / report.twoWorkers };
});
console.log(`Memory is over that for ${rows[3].size}.`);
table(
  ['Log', 'Speed-up with two workers', 'Peak memory, one thread', 'Two workers'],
  rows.map(row => [
    row.size,
    ratio(row.speedup),
    ...Object.keys(row.peak).map(name => ratio(row.peak[name] / rows[3].peak[name])),
  ]),
);
for (const row of rows.slice(-2)) {
  goal(`two workers, speed-up on ${row.size}`, row.speedup, { atLeast: 1.6 });
}

if (BASELINE) {
  const modules = { now: jobs, before: pathToFileURL(inBaseline(jobs)) };
  const speedups = { now: [], before: [] };
  for (let round = 0; round < 7; round++) {
    for (const [version, module] of Object.entries(modules)) {
      const timeOf = job => once(module, [job, logs[3].path]).time;
      speedups[version].push(timeOf('oneThread') / timeOf('twoWorkers'));
    }
  }
  const [now, before] = [speedups.now, speedups.before].map(typical);
  goal(
    `two workers on ${logs[3].size}, speed-up of ${ratio(now)} over that of ${BASELINE}`,
    now / before,
    { atLeast: 0.95 },
  );
}

// The most that two cores can give: a process for each half, with nothing to merge.
const halves = [0, 1].map(half => {
  const path = join(folder, `half-${half}.jsonl`);
  writeSample(path, 1.5e6, half * 1.5e6);
  return path;
});
async function timeOf(job, paths) {
  const script = fileURLToPath(new URL('../harness/once.js', import.meta.url));
  const start = performance.now();
  const [{ stdout }] = await Promise.all(
    paths.map(path => promisify(execFile)(process.execPath, [script, jobs.href, job, path])),
  );
  return { whole: performance.now() - start, job: JSON.parse(stdout).time };
}
const shares = { whole: [], job: [] };
for (let round = 0; round < 5; round++) {
  const processes = await timeOf('oneThread', halves);
  const threads = await timeOf('twoWorkers', [logs[4].path]);
  shares.whole.push(processes.whole / threads.whole);
  shares.job.push(processes.whole / threads.job);
}
const label = `two workers on ${logs[4].size}, speed over two new processes on its halves`;
goal(`${label}, from the call`, typical(shares.job), { atLeast: 0.95 });
goal(`${label}, from the start of their own process`, typical(shares.whole), { atLeast: 0.95 });
