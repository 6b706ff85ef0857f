import assert from 'node:assert/strict';
import { baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';
import { LARGE } from './workloads.js';

const LIBRARIES = [
  'remeda',
  'es-toolkit',
  'effect',
  'iter-ops',
  'lfi',
  'fxts',
  'ixjs',
  'fp-ts',
  'lodash',
];
const NATIVE = ['array-methods', ...(globalThis.Iterator?.from ? ['iterator-helpers'] : [])];
const CONTENDERS = ['loop', 'compile', 'pipe', ...baselinesOf('pipe'), ...LIBRARIES, ...NATIVE];
const LABELS = { ...LARGE, ten: 'ten elements' };

const script = new URL('./measure.js', import.meta.url);
const { times, answers } = await race(script, CONTENDERS, { args: [100_000] });

const fastest = workload =>
  LIBRARIES.filter(name => name in times[workload]).sort(
    (a, b) => times[workload][a] - times[workload][b],
  )[0];
const overLoop = (contender, workload) =>
  times[workload][contender] && times[workload][contender] / times[workload].loop;
const speedup = (contender, workload) =>
  times[workload][contender] && times[workload][fastest(workload)] / times[workload][contender];

const workloads = Object.keys(LABELS);
table(
  ['Workload', 'Fastest library', '`pipe` speed-up', '`compile` speed-up'],
  workloads.map(w => [
    LABELS[w],
    fastest(w),
    ratio(speedup('pipe', w)),
    ratio(speedup('compile', w)),
  ]),
);
table(
  ["Time over the loop's", ...workloads],
  CONTENDERS.slice(1).map(contender => [
    contender,
    ...workloads.map(w => ratio(overLoop(contender, w))),
  ]),
);

const large = Object.keys(LARGE);
const overArrays = large.filter(w => w !== 'generator' && w !== 'loop');
const mean = (list, figure, contender) => geometricMean(list.map(w => figure(contender, w)));
goal('pipe, speed-up over the large workloads', mean(large, speedup, 'pipe'), { atLeast: 1.3 });
goal('pipe, its least speed-up', Math.min(...large.map(w => speedup('pipe', w))), { atLeast: 0.9 });
goal("pipe, time over the fastest library's on ten elements", 1 / speedup('pipe', 'ten'), {
  atMost: 1.5,
});
goal("compile, time over the loop's on arrays", mean(overArrays, overLoop, 'compile'), {
  atMost: 1.3,
});
goal('compile, speed-up over the first four', mean(large.slice(0, 4), speedup, 'compile'), {
  atLeast: 4,
});
for (const contender of ['pipe', 'compile']) {
  goal(`${contender}, speed-up on ${LABELS.aggregates}`, speedup(contender, 'aggregates'), {
    atLeast: 1.5,
  });
}

for (const baseline of baselinesOf('pipe')) {
  for (const w of workloads) {
    goal(`pipe, time over ${baseline} on ${LABELS[w]}`, times[w].pipe / times[w][baseline], {
      atMost: 1,
    });
  }
}

const flags = ['--disallow-code-generation-from-strings'];
const forbidden = await race(script, ['compile'], {
  args: [100_000],
  rounds: 1,
  samples: 0,
  flags: () => flags,
});
for (const [workload, answer] of forbidden.answers) assert.equal(answer, answers.get(workload));
console.log('met    compile, the same answers where code generation is forbidden');

const { times: million } = await race(script, ['loop', 'compile', 'pipe'], {
  args: [1_000_000],
  rounds: 3,
});
for (const contender of ['pipe', 'compile']) {
  const growth = large
    .filter(w => contender in times[w])
    .map(w => million[w][contender] / million[w].loop / overLoop(contender, w));
  goal(
    `${contender}, time over the loop's at 1 million, over that at 100,000`,
    geometricMean(growth),
    { atMost: 1.5 },
  );
  console.log(`       at worst ${ratio(Math.max(...growth))}`);
}
