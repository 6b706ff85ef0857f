import { baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';
import { INNER, WORKLOADS } from './workloads.js';

const script = new URL('./measure.js', import.meta.url);
const OTHERS = ['remeda', 'lodash', 'native', ...baselinesOf('pipe')];
const workloads = Object.keys(WORKLOADS);

for (const [size, atMost] of [
  [20, 1.2],
  [100, 0.8],
]) {
  const { times } = await race(script, ['pipe', ...OTHERS], {
    args: [size],
    rounds: 3,
    samples: 7,
  });
  const over = (other, workload) => times[workload].pipe / times[workload][other];
  const mean = other => geometricMean(workloads.map(workload => over(other, workload)));
  table(
    [`Time on ${size} records, over that of`, ...OTHERS],
    [
      ...workloads.map(w => [WORKLOADS[w], ...OTHERS.map(other => ratio(over(other, w)))]),
      ['**Geometric mean**', ...OTHERS.map(other => ratio(mean(other)))],
    ],
  );
  goal(`pipe, time over remeda's on ${size}`, mean('remeda'), { atMost });
  if (size === 100) {
    goal(`pipe, time over the native methods' on ${size}`, mean('native'), { atMost: 1 });
  }
  for (const workload of size === 100 ? ['byId', 'groups'] : []) {
    goal(`${WORKLOADS[workload]}, time over a Map filled by hand`, over('native', workload), {
      atMost: 1.5,
    });
  }
}

const { times } = await race(script, ['pipe', 'remeda'], {
  args: [20, 100_000],
  rounds: 3,
  samples: 5,
});
for (const [job, label] of Object.entries(INNER)) {
  goal(`a pipeline inside ${label}, time over remeda's`, times[job].pipe / times[job].remeda, {
    atMost: 1.5,
  });
}
