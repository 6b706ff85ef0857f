// One contender, in a process of its own: node measure.js <contender> <records>
import { measureAll } from '../harness/timing.js';
import { jobsOf } from './workloads.js';

const [name, size] = process.argv.slice(2);
const contender = await import(`./contenders/${name}.js`);
console.log(JSON.stringify(measureAll(jobsOf(contender, Number(size)))));
