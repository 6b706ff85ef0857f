import { againstBaseline, baselinesOf } from '../harness/baseline.js';
import { race } from '../harness/race.js';
import { goal, ratio, table } from '../harness/report.js';
import { geometricMean } from '../harness/timing.js';
import { IDIOMS, WITH_A_VIEW } from './workloads.js';

const script = new URL('./measure.js', import.meta.url);
const idioms = Object.keys(IDIOMS);
const OURS = ['pipe', 'closures', 'compile', 'loop'];

const { times } = await race(script, [...OURS, 'remeda', 'lodash', ...baselinesOf('pipe')], {
  args: [100_000],
  rounds: 2,
  samples: 7,
  // Without code generation, the build for servers runs as that for browsers does.
  flags: contender => (contender === 'closures' ? ['--disallow-code-generation-from-strings'] : []),
});
const overPeer = contender => idiom =>
  times[idiom][contender] / Math.min(times[idiom].remeda, times[idiom].lodash);
const mean = contender => geometricMean(idioms.map(overPeer(contender)));

table(
  [
    'Time over the faster of remeda and lodash',
    '`pipe`',
    'With no generated code',
    '`compile`',
    'A loop',
  ],
  [
    ...idioms.map(idiom => [IDIOMS[idiom][0], ...OURS.map(each => ratio(overPeer(each)(idiom)))]),
    ['**Geometric mean**', ...OURS.map(each => ratio(mean(each)))],
  ],
);
goal('pipe, the mean', mean('pipe'), { atMost: 0.3 });
goal('pipe, at worst', Math.max(...idioms.map(overPeer('pipe'))), { atMost: 1.2 });
for (const idiom of ['joinedSum', 'tied']) {
  goal(`pipe, on ${IDIOMS[idiom][0]}`, overPeer('pipe')(idiom), { atMost: 1 });
}
goal('with no generated code, the mean', mean('closures'), { atMost: 1 });
goal('with no generated code, at worst', Math.max(...idioms.map(overPeer('closures'))), {
  atMost: 1.25,
});

const plain = idioms.filter(idiom => !WITH_A_VIEW.includes(idiom));
for (const contender of ['pipe', 'compile']) {
  const overLoop = idiom => times[idiom][contender] / times[idiom].loop;
  const label = `${contender}, time over the loop's`;
  goal(label, geometricMean(plain.map(overLoop)), { atMost: 1.4 });
  goal(`${label}, at worst`, Math.max(...plain.map(overLoop)), { atMost: 3 });
  goal(`${label}, at worst with a view inside`, Math.max(...WITH_A_VIEW.map(overLoop)), {
    atMost: 8,
  });
}
againstBaseline(times);
