import { contest, inProcess } from '../harness/processes.js';
import { goal, ratio, table } from '../harness/report.js';

const CONTENDERS = ['collectAsync', 'through', 'ixjs', 'generators'];
const five = contest(['loop', ...CONTENDERS], name =>
  inProcess(new URL('./measure.js', import.meta.url), [name]),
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
