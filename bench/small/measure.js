// One contender of the race, with the arguments <contender> <records>.
import { serve } from '../harness/serve.js';
import { dataOf } from '../idioms/data.js';
import { WORKLOADS } from './workloads.js';

const [name, size] = process.argv.slice(2);
const contender = await import(`./contenders/${name}.js`);
const { orders, users, flights } = dataOf(Number(size));
const data = {
  users,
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
serve(Object.fromEntries(Object.keys(WORKLOADS).map(job => [job, jobOf(contender[job])])));
