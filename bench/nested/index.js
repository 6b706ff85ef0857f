import { baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';

const LABELS = {
  mapped: 'a map in `flatMap`',
  filtered: 'a filter and a map in `flatMap`',
  counted: 'a `range` in `flatMap`',
  zipped: '`zipWith` a filtered view',
};
const script = new URL('./measure.js', import.meta.url);
const PIPES = ['pipe', ...baselinesOf('pipe')];

for (const length of [10_000, 10]) {
  const { times } = await race(script, ['loop', ...PIPES], { args: [length] });
  const over = (workload, contender, other) => times[workload][contender] / times[workload][other];
  table(
    [`Time over the loop's, with ${length} inside`, ...PIPES],
    Object.entries(LABELS).map(([w, label]) => [
      label,
      ...PIPES.map(p => ratio(over(w, p, 'loop'))),
    ]),
  );
  const [other, atMost] = length > 10 ? ['loop', 6] : [baselinesOf('pipe')[0], 0.5];
  for (const [w, label] of other ? Object.entries(LABELS) : []) {
    goal(`pipe, time over ${other} on ${label}`, over(w, 'pipe', other), { atMost });
  }
}
