import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';

const timesAt = async (size, samples) =>
  (
    await race(
      new URL('./measure.js', import.meta.url),
      ['pipe', 'arquero', 'datadog', 'hdr', ...baselinesOf('pipe')],
      { args: [size], rounds: 3, samples },
    )
  ).times;
const times = await timesAt(100_000, 9);
const large = await timesAt(1_000_000, 3);
const speedup = (job, peer, at = times) => at[job][peer] / at[job].pipe;

table(
  ['Job', 'Peer', 'Speed-up', 'On a million'],
  [
    ['Rolling mean and maximum of 10', 'rolling 10', 'Arquero', 'arquero'],
    ['The same of 1,000', 'rolling 1000', 'Arquero', 'arquero'],
    ['Rolling sum of 100', 'sum', 'Arquero', 'arquero'],
    ['Rolling deviation of 100', 'deviation', 'Arquero', 'arquero'],
    ['Three percentiles', 'quantiles', '@datadog/sketches-js', 'datadog'],
    ['The same', 'quantiles', 'hdr-histogram-js', 'hdr'],
  ].map(([label, job, name, peer]) => [
    label,
    name,
    ...[times, large].map(at => ratio(speedup(job, peer, at))),
  ]),
);
goal(
  'a window of 1,000, time over one of 10',
  times['rolling 1000'].pipe / times['rolling 10'].pipe,
  {
    atMost: 1.5,
  },
);
goal('a window of 1,000, speed-up over Arquero', speedup('rolling 1000', 'arquero'), {
  atLeast: 1,
});
goal('approxQuantile, speed-up over sketches-js', speedup('quantiles', 'datadog'), { atLeast: 1 });
const rollings = ['rolling 10', 'rolling 1000', 'sum', 'deviation'];
goal(
  'least speed-up of rolling over Arquero on a million',
  Math.min(...rollings.map(job => speedup(job, 'arquero', large))),
  { atLeast: 1 },
);
againstBaseline(large);
