import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { contest, once } from '../harness/processes.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';

const jobs = new URL('./jobs.js', import.meta.url);

const cold = contest(['coldLoop', 'coldCompile', 'coldPipe'], name => once(jobs, [name]));
goal(
  'compile, speed-up over pipe on one cold call over 5 million records',
  cold.coldPipe / cold.coldCompile,
  { atLeast: 1 },
);
console.log(`       compile takes ${ratio(cold.coldCompile / cold.coldLoop)} of the loop's time`);

// A process that outgrows its heap dies, and the benchmark with it.
for (const [label, job] of [
  ['50 million elements through filter-map-sum and top(10)', 'streamed'],
  ['20 million elements grouped, with count, sum and top three', 'grouped'],
]) {
  contest([`${job}Loop`, `${job}Pipe`], name => once(jobs, [name], ['--max-old-space-size=64']), 1);
  console.log(`met    ${label}, under a 64 MB heap`);
}

const { times: growth } = await race(
  new URL('./growth.js', import.meta.url),
  ['millrace', 'baseline', ...baselinesOf('millrace')],
  { rounds: 3, samples: 5 },
);
const names = ['distinctBy', 'differenceBy', 'innerJoin', 'windowed', 'takeLast', 'sortBy'];
const perElement = (name, contender) =>
  growth[`${name} 1000000`][contender] / growth[`${name} 100000`][contender] / 10;
table(
  ['Time per element at 1 million, over that at 100,000', 'millrace', 'baseline'],
  names.map(name => [
    `\`${name}\``,
    ratio(perElement(name, 'millrace')),
    ratio(perElement(name, 'baseline')),
  ]),
);
for (const size of [100_000, 1_000_000]) {
  const { millrace, baseline } = growth[`sortBy ${size}`];
  goal(`sortBy, speed-up over lodash's at ${size}`, baseline / millrace, { atLeast: 1 });
}
againstBaseline(growth);

const { times: keys } = await race(new URL('./keys.js', import.meta.url), ['millrace'], {
  rounds: 2,
  samples: 5,
});
for (const name of Object.keys(keys).filter(each => each.endsWith('×1'))) {
  const growthOf = keys[`${name}0`].millrace / keys[name].millrace;
  goal(`${name.slice(0, -3)}, time for ten times the input`, growthOf, { atMost: 15 });
}
