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

const { times: trees } = await race(
  new URL('./trees.js', import.meta.url),
  ['millrace', 'identity'],
  {
    rounds: 3,
    samples: 3,
  },
);
for (const links of ['without', 'with']) {
  const [few, many] = [10_000, 100_000].map(size => trees[`${links} ${size}`]);
  goal(
    `distinct() on a tree ${links} parent links, time for 100,000 nodes over that for 10,000`,
    many.millrace / few.millrace,
    { atMost: 15 },
  );
  console.log(
    `       it takes ${ratio(many.millrace / many.identity)} of the time of a Set, which compares by identity`,
  );
}
