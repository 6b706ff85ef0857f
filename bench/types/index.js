// The type checker's work on 200 ordinary pipelines. The count is the same on any machine.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BASELINE, inBaseline } from '../harness/baseline.js';
import { goal, ratio, table } from '../harness/report.js';
import { moduleOf } from './pipelines.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = join(root, 'build/instantiations');
const OPTIONS =
  '--strict --noEmit --skipLibCheck --target es2022 --module nodenext --extendedDiagnostics';

function instantiationsOf(spelling, specifier) {
  mkdirSync(folder, { recursive: true });
  const path = join(folder, 'pipelines.ts');
  writeFileSync(path, moduleOf(spelling, specifier));
  const output = execFileSync('npx', ['tsc', path, ...OPTIONS.split(' ')], {
    cwd: root,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  return Number(output.match(/Instantiations: +(\d+)/)[1]);
}

// Both builds are measured by what `tsc` has written for them.
const declarationsIn = project => join(project, 'build/tsc/index.js');
const counts = {
  'millrace, with functions': instantiationsOf(0, declarationsIn(root)),
  'millrace, with names': instantiationsOf(1, declarationsIn(root)),
  remeda: instantiationsOf(2, 'remeda'),
};
if (BASELINE) {
  const project = dirname(inBaseline(new URL('../../package.json', import.meta.url)));
  counts[BASELINE] = instantiationsOf(0, declarationsIn(project));
}
table(
  ['200 pipelines', 'Instantiations', "Over remeda's"],
  Object.entries(counts).map(([name, count]) => [name, count, ratio(count / counts.remeda)]),
);
for (const other of ['remeda', ...(BASELINE ? [BASELINE] : [])]) {
  goal(`with functions, over ${other}`, counts['millrace, with functions'] / counts[other], {
    atMost: 1,
  });
}
