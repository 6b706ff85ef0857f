// One contender of the race, with the arguments <contender> <records> [<carts>].
import { serve } from '../harness/serve.js';
import { dataOf } from '../idioms/data.js';
import { INNER, WORKLOADS } from './workloads.js';

const [name, size, carts] = process.argv.slice(2);
const contender = await import(`./contenders/${name}.js`);
const { orders, users, flights } = dataOf(Number(size));
const data = {
  users,
  carts: carts && dataOf(Number(carts)).carts,
  flights,
  orders: orders.map(({ id, status, region, total }) => ({
    id: `order-${id}`,
    status,
    region,
    total,
  })),
  wanted: `order-${Math.floor(0.75 * size)}`,
};
const jobOf = run => () => run(data);
const jobs = Object.keys(carts ? { ...WORKLOADS, ...INNER } : WORKLOADS);
serve(Object.fromEntries(jobs.map(job => [job, jobOf(contender[job])])));
