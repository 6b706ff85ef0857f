import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';

const { times } = await race(
  new URL('./measure.js', import.meta.url),
  ['pipe', 'generating', 'arquero', 'datadog', 'hdr'],
  { rounds: 3 },
);
const speedup = (job, peer, pipe = 'pipe') => times[job][peer] / times[job][pipe];

table(
  ['Job', 'Peer', 'Speed-up, main `pipe`', 'Generating `pipe`'],
  [
    ['Rolling mean and maximum of 10', 'rolling 10', 'Arquero', 'arquero'],
    ['The same of 1,000', 'rolling 1000', 'Arquero', 'arquero'],
    ['Three percentiles', 'quantiles', '@datadog/sketches-js', 'datadog'],
    ['The same', 'quantiles', 'hdr-histogram-js', 'hdr'],
  ].map(([label, job, name, peer]) => [
    label,
    name,
    ratio(speedup(job, peer)),
    ratio(speedup(job, peer, 'generating')),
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
