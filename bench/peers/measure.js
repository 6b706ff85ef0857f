// One contender of the race, with the arguments <contender> <records>.
import { serve } from '../harness/serve.js';
import { jobsOf } from './workloads.js';

const [name, size] = process.argv.slice(2);
const contender = await import(`./contenders/${name}.js`);
serve(jobsOf(contender, Number(size)));
