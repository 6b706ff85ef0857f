// Times one call of one job, in a process of its own: node once.js <module> <job> <argument…>
// A job takes the arguments, prepares its input, and returns the function to time.
import { measureOnce } from './timing.js';

const [module, name, ...args] = process.argv.slice(2);
const job = (await import(module))[name](...args);
console.log(JSON.stringify(await measureOnce(job)));
