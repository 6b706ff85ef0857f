import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';

const script = new URL('./measure.js', import.meta.url);
const timesAt = async size =>
  (await race(script, ['millrace', 'd3', ...baselinesOf('millrace')], { args: [size], rounds: 3 }))
    .times;
const small = await timesAt(100_000);
const large = await timesAt(1_000_000);

const speedup = input => small[input].d3 / small[input].millrace;
const growth = (input, contender) => large[input][contender] / small[input][contender] / 10;

const INPUTS = {
  grouped: 'Delays per origin',
  sorted: 'Sorted numbers',
  constant: 'Equal numbers',
};
table(
  ['Median of', 'Speed-up over d3-array', 'Growth per element', 'The same for d3-array'],
  Object.entries(INPUTS).map(([input, label]) => [
    label,
    ...[speedup(input), growth(input, 'millrace'), growth(input, 'd3')].map(ratio),
  ]),
);
goal("a median per group, speed-up over d3's rollup and median", speedup('grouped'), {
  atLeast: 1,
});
for (const input of ['sorted', 'constant']) {
  goal(`time per element at 1 million over that at 100,000, ${input}`, growth(input, 'millrace'), {
    atMost: 3,
  });
}
againstBaseline(large);
