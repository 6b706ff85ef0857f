// One contender of the race, with the arguments <contender> <size> <ending> <pattern of jobs>.
import { collectAsync, pipe, toArray } from '../../dist/server.js';
import { serve, serveLong } from '../harness/serve.js';
import { dataOf } from './data.js';
import { JOBS, LAZY } from './jobs/index.js';

const [contender, size, ending, pattern] = process.argv.slice(2);
const data = dataOf(Number(size));
const ownEnd = name => (name in LAZY ? [toArray()] : []);

async function* streamOf(rows) {
  for (const row of rows) yield row;
}

function looped(iterable) {
  const values = [];
  for (const value of iterable) values.push(value);
  return values;
}

/** A small async job is repeated, so that it is long enough to be timed alone. */
const repeated = job => async () => {
  for (let elements = Number(size); elements < 10_000; elements += Number(size)) await job();
  return job();
};

/** Each gives the two contenders of a job, or nothing if the job cannot end that way. */
const ENDINGS = {
  collector: (name, args, plain) => ({
    pipe: () => pipe(...args(data), ...ownEnd(name)),
    plain: () => plain(data),
  }),
  loop: (name, args, plain) =>
    name in LAZY && { pipe: () => looped(pipe(...args(data))), plain: () => plain(data) },
  async: (name, args, plain) =>
    args(data)[0] === data.orders && {
      pipe: repeated(() => {
        const [source, ...steps] = args(data);
        return pipe(streamOf(source), collectAsync(...steps, ...ownEnd(name)));
      }),
      plain: repeated(async () => {
        const orders = [];
        for await (const order of streamOf(data.orders)) orders.push(order);
        return plain({ ...data, orders });
      }),
    },
};

const jobs = Object.fromEntries(
  Object.entries(JOBS)
    .filter(([name]) => new RegExp(pattern).test(name))
    .map(([name, [args, plain]]) => [name, ENDINGS[ending](name, args, plain)[contender]])
    .filter(([, job]) => job),
);
if (ending === 'async') await serveLong(jobs, answer => answer);
else serve(jobs);
