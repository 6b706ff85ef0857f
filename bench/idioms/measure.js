// One contender of the race, with the arguments <contender> <records>.
import { serve } from '../harness/serve.js';
import { dataOf } from './data.js';
import { IDIOMS } from './workloads.js';

const [name, size] = process.argv.slice(2);
const { default: contender } = await import(
  `./contenders/${name === 'closures' ? 'pipe' : name}.js`
);
const data = dataOf(Number(size));
serve(
  Object.fromEntries(
    Object.entries(IDIOMS).map(([idiom, [, source]]) => [
      idiom,
      contender[idiom](data[source], data),
    ]),
  ),
);
