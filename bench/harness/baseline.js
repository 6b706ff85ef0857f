import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { goal, ratio } from './report.js';
import { geometricMean } from './timing.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** A commit to race against: `BASELINE=HEAD~3 npm run bench -- peers`. */
export const BASELINE = process.env.BASELINE;

/** The names under which the baseline's versions of some contenders take part, if there is one. */
export const baselinesOf = (...contenders) =>
  BASELINE ? contenders.map(contender => `${contender}@${BASELINE}`) : [];

/** Prints the time of each contender over that of its baseline, from the `times` of a race. */
export function againstBaseline(times) {
  const rows = Object.entries(times);
  for (const old of Object.keys(rows[0][1]).filter(contender => contender.includes('@'))) {
    const [name] = old.split('@');
    const ratios = rows.map(([, row]) => row[name] / row[old]);
    const worst = Math.max(...ratios);
    const label = `${name}, time over that of ${old} (${ratio(worst)} at worst, on ${rows[ratios.indexOf(worst)][0]})`;
    goal(label, geometricMean(ratios), { atMost: 1.05 });
  }
}

let checkout;

/** The path of one of today's scripts, in a copy of the benchmark that imports the baseline's build. */
export function inBaseline(script) {
  checkout ??= build();
  return join(checkout, relative(root, fileURLToPath(script)));
}

function build() {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-baseline-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const archive = execFileSync('git', ['archive', BASELINE], { cwd: root, maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x', '--exclude=bench'], { cwd: folder, input: archive });
  cpSync(join(root, 'bench'), join(folder, 'bench'), {
    recursive: true,
    filter: path => !path.endsWith('node_modules'),
  });
  for (const modules of ['node_modules', 'bench/node_modules']) {
    symlinkSync(join(root, modules), join(folder, modules));
  }
  for (const command of [['tsc'], ['rollup', '-c', '--silent']]) {
    execFileSync('npx', command, { cwd: folder, stdio: 'inherit' });
  }
  // An older commit has one build for all runtimes.
  cpSync(join(folder, 'dist/index.js'), join(folder, 'dist/server.js'), { force: false });
  return folder;
}
