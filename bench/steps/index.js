// Every public step beside plain JavaScript. `JOBS=zip npm run bench -- steps` runs the jobs that match.
import { readFileSync } from 'node:fs';
import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';
import { JOBS } from './jobs/index.js';

const index = readFileSync(new URL('../../index.ts', import.meta.url), 'utf8');
const used = Object.values(JOBS)
  .map(([args]) => String(args))
  .join();
const missing = [
  ...index.matchAll(/export \{([^}]*)\} from '.\/(?:operators|collectors|src\/sources)\//g),
]
  .flatMap(([, names]) => names.split(',').map(name => name.trim()))
  .filter(name => /^[a-z]\w*$/.test(name) && !used.includes(`m.${name}(`));
if (missing.length) throw new Error(`These steps have no job: ${missing.join(', ')}`);

const script = new URL('./measure.js', import.meta.url);
const ENDINGS = { collector: 'A collector', loop: '`for…of`', async: '`collectAsync`' };

for (const size of [100_000, 100]) {
  const columns = [];
  for (const ending of Object.keys(ENDINGS)) {
    const args = [size, ending, process.env.JOBS ?? ''];
    const contenders = ['pipe', 'plain', ...baselinesOf('pipe')];
    const { times } = await race(script, contenders, { args, rounds: 1, samples: 5 });
    if (ending === 'collector') againstBaseline(times);
    columns.push(
      new Map(Object.entries(times).map(([job, { pipe, plain }]) => [job, pipe / plain])),
    );
  }
  const [collected] = columns;
  const means = columns.map(column =>
    column.size ? geometricMean([...column.values()]) : undefined,
  );
  const worstFirst = [...collected.keys()].sort((a, b) => collected.get(b) - collected.get(a));
  table(
    [`Time over plain JavaScript's, on ${size}`, ...Object.values(ENDINGS)],
    [
      ...worstFirst.map(job => [job, ...columns.map(column => ratio(column.get(job)))]),
      ['**Geometric mean**', ...means.map(ratio)],
    ],
  );
  if (size === 100) continue;
  goal('with a collector, the mean', means[0], { atMost: 1 });
  goal('with a collector, at worst', collected.get(worstFirst[0]), { atMost: 4 });
}
