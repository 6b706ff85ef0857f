import { pathToFileURL } from 'node:url';
import { againstBaseline, baselinesOf, inBaseline } from '../harness/baseline.js';
import { contest, inProcess } from '../harness/processes.js';
import { goal, ratio, table } from '../harness/report.js';

const CONTENDERS = ['collectAsync', 'through', 'ixjs', 'generators'];
const script = new URL('./measure.js', import.meta.url);
const five = contest(
  ['loop', ...CONTENDERS, ...baselinesOf('collectAsync', 'through')],
  contender => {
    const [name, commit] = contender.split('@');
    return inProcess(commit ? pathToFileURL(inBaseline(script)) : script, [name]);
  },
);

table(
  ['Five stages over an async generator', "Time over a `for await` loop's"],
  CONTENDERS.map(name => [name, ratio(five[name] / five.loop)]),
);
goal(
  'collectAsync, speed-up over the faster of the others',
  Math.min(five.ixjs, five.generators) / five.collectAsync,
  { atLeast: 3 },
);
againstBaseline({ 'five stages': five });
