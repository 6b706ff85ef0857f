import { pathToFileURL } from 'node:url';
import { againstBaseline, baselinesOf, inBaseline } from '../harness/baseline.js';
import { inProcess, once } from '../harness/processes.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { Results, typical } from '../harness/results.js';
import { geometricMean } from '../harness/timing.js';
import { KEYS } from './growth.js';
import { QUESTIONS } from './questions.js';

const ROWS = 1_000_000;
const FLAGS = ['--expose-gc', '--max-old-space-size=8192'];
const OURS = ['pipe', 'pipe-names'];
const PEERS = ['arquero', 'd3', 'd3-nested'];
const CONTENDERS = [...OURS, ...PEERS, 'loop', 'duckdb'];
const questions = Object.keys(QUESTIONS);
const script = new URL('./measure.js', import.meta.url);

function measure(contender, asked) {
  const [name, commit] = contender.split('@');
  return inProcess(
    commit ? pathToFileURL(inBaseline(script)) : script,
    [name, ROWS, ...asked],
    FLAGS,
  );
}

const many = await race(
  new URL('./manyGroups.js', import.meta.url),
  ['pipe', 'plain', ...baselinesOf('pipe')],
  { rounds: 3, samples: 5 },
);
for (const [groups, { pipe, ...others }] of Object.entries(many.times)) {
  for (const [other, time] of Object.entries(others)) {
    goal(`aggregateBy in ${groups} groups, time over that of ${other}`, pipe / time, {
      atMost: other === 'plain' ? 1 : 0.5,
    });
  }
}

const results = new Results();
for (let round = 0; round < 3; round++) {
  for (const contender of [...CONTENDERS, ...baselinesOf('pipe-names')]) {
    for (const [question, { time, answer }] of Object.entries(measure(contender, questions))) {
      results.agree(question, contender, answer);
      results.record(question, contender, time);
    }
  }
}
const { times } = results;
const speedup = (contender, q) =>
  Math.min(...PEERS.map(peer => times[q][peer])) / times[q][contender];
const mean = contender => geometricMean(questions.map(q => speedup(contender, q)));
const peak = Object.fromEntries(CONTENDERS.map(each => [each, measure(each, ['wide']).wide.rss]));
const leastPeak = Math.min(...PEERS.map(peer => peak[peer]));
table(
  ["Speed over the fastest peer's (groups)", ...CONTENDERS],
  [
    ...questions.map(q => [QUESTIONS[q], ...CONTENDERS.map(each => ratio(speedup(each, q)))]),
    ['**Geometric mean**', ...CONTENDERS.map(each => ratio(mean(each)))],
    ['Peak memory on the last, in MB', ...CONTENDERS.map(each => peak[each].toFixed(0))],
  ],
);
againstBaseline(times);
goal('speed-up', mean('pipe'), { atLeast: 2 });
goal('the least speed-up', Math.min(...questions.map(q => speedup('pipe', q))), { atLeast: 1 });
goal('time with names over that with functions', mean('pipe') / mean('pipe-names'), { atMost: 1 });
for (const contender of OURS) {
  goal(`${contender}, peak memory over the least of a peer`, peak[contender] / leastPeak, {
    atMost: 1.25,
  });
}

const timeOf = (...args) =>
  typical(
    [1, 2, 3, 4].map(
      () => once(new URL('./growth.js', import.meta.url), ['grouped', ...args], FLAGS).time,
    ),
  );
table(
  ['Time for ten times as many, with keys that are', 'Rows, in 1,000 groups', 'Rows and groups'],
  Object.keys(KEYS).map(name => [
    name,
    ratio(timeOf(name, 2 * ROWS, 1000) / timeOf(name, ROWS / 5, 1000)),
    ratio(timeOf(name, 2 * ROWS, 2 * ROWS) / timeOf(name, ROWS / 5, ROWS / 5)),
  ]),
);
