import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { contest, once } from '../harness/processes.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';
import { IDIOMS, WITH_A_VIEW } from './workloads.js';

const script = new URL('./measure.js', import.meta.url);
const all = Object.keys(IDIOMS);
const plain = all.filter(idiom => !WITH_A_VIEW.includes(idiom));
const over = (times, contender, other) => idiom => times[idiom][contender] / times[idiom][other];
const mean = (idioms, figure) => geometricMean(idioms.map(figure));
const worst = (idioms, figure) => Math.max(...idioms.map(figure));

const CONTENDERS = ['loop', 'compile', 'generating', 'pipe', 'remeda', 'lodash'];
const { times, answers } = await race(
  script,
  [...CONTENDERS, ...baselinesOf('generating', 'pipe')],
  { args: [100_000], rounds: 3 },
);
const overLoop = contender => over(times, contender, 'loop');
const peerOf = idiom => (times[idiom].remeda < times[idiom].lodash ? 'remeda' : 'lodash');

const row = idiom => [
  IDIOMS[idiom][0],
  ...CONTENDERS.slice(1).map(contender => ratio(overLoop(contender)(idiom))),
];
table(
  ["Time over the loop's", '`compile`', 'generating `pipe`', 'main `pipe`', 'remeda', 'lodash'],
  [
    ...plain.map(row),
    [
      '**Geometric mean**',
      ...CONTENDERS.slice(1).map(contender => ratio(mean(plain, overLoop(contender)))),
    ],
    ...WITH_A_VIEW.map(row),
  ],
);
for (const contender of ['compile', 'generating']) {
  const label = `${contender}, time over the loop's`;
  goal(label, mean(plain, overLoop(contender)), { atMost: 1.4 });
  goal(`${label}, at worst`, worst(plain, overLoop(contender)), { atMost: 3 });
  goal(`${label}, at worst with a view inside`, worst(WITH_A_VIEW, overLoop(contender)), {
    atMost: 8,
  });
}
for (const contender of ['pipe', 'generating']) {
  const speedup = idiom => over(times, peerOf(idiom), contender)(idiom);
  goal(`${contender}, speed-up over the faster of remeda and lodash`, mean(all, speedup), {
    atLeast: 1,
  });
}

goal(
  'pipe, time over the faster of remeda and lodash, at worst',
  worst(all, idiom => over(times, 'pipe', peerOf(idiom))(idiom)),
  { atMost: 1.25 },
);

for (const idiom of ['joinedSum', 'tied']) {
  goal(
    `pipe, time over the faster of remeda and lodash on ${IDIOMS[idiom][0]}`,
    over(times, 'pipe', peerOf(idiom))(idiom),
    { atMost: 1 },
  );
}
againstBaseline(times);

const PIPES = ['generating', 'pipe'];
for (const [size, atMost] of [
  [10, 1.2],
  [1000, 0.5],
]) {
  const small = await race(script, PIPES, { args: [size], rounds: 3 });
  goal(`generating, time over the main pipe's on ${size}`, mean(all, over(small.times, ...PIPES)), {
    atMost,
  });
}
const first = contest(
  PIPES,
  name => once(new URL('./cold.js', import.meta.url), ['firstRuns', name]),
  21,
);
goal(
  "generating, time over the main pipe's on a first run over 100",
  first.generating / first.pipe,
  { atMost: 1.2 },
);

const flags = ['--disallow-code-generation-from-strings'];
const forbidden = await race(script, ['compile', 'generating'], {
  args: [100_000],
  rounds: 1,
  samples: 0,
  flags,
});
assert.deepEqual(forbidden.answers, answers);
console.log('met    the same answers where code generation is forbidden');

for (const runtime of ['node', 'bun']) {
  const execPath = fileURLToPath(
    new URL(`../../test/runtimes/node_modules/.bin/${runtime}`, import.meta.url),
  );
  const version = execFileSync(execPath, ['--version'], { encoding: 'utf8' }).trim();
  const other = await race(script, PIPES, { args: [100_000], rounds: 3, execPath });
  const figure = over(other.times, ...PIPES);
  const slowest = all.find(idiom => figure(idiom) === worst(all, figure));
  console.log(
    `       generating, time over the main pipe's on ${runtime} ${version}: ${ratio(mean(all, figure))}`,
  );
  goal(`the same at worst, on ${IDIOMS[slowest][0]}`, figure(slowest), { atMost: 1 });
}
