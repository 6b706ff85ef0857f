// One worker process: node worker.js <Redis port>. Run as many as you like. To run one on another
// machine, give it the shards, the same version of millrace, and Redis's host in queue.js.
import { Worker } from 'bullmq';
import { map, merging, partial, pipe, sortBy } from 'millrace';
import { readLines } from 'millrace/node';
import { report } from '../log-report/report.js';
import { connectionTo, decode, encode, QUEUE } from './queue.js';

/** A function cannot travel in a job, but its arguments can. */
const collectorOf = job => report(new Date(job.data.since));

const jobs = {
  shard: job => ({
    index: job.data.index,
    state: pipe(readLines(job.data.path), partial(collectorOf(job))),
  }),

  // Children finish in any order, and states must be merged in the order of the input.
  merge: async job =>
    pipe(
      Object.values(await job.getChildrenValues()),
      map(decode),
      sortBy('index'),
      map(shard => shard.state),
      merging(collectorOf(job)),
    ),
};

const worker = new Worker(
  QUEUE,
  async job => {
    await new Promise(resolve =>
      process.send
        ? process.send(`${job.name} ${job.data.index ?? ''}`.trim(), resolve)
        : resolve(),
    );
    try {
      return encode(await jobs[job.name](job));
    } catch (error) {
      // Of an error, BullMQ keeps the message and the stack.
      const { lastLine } = error;
      if (lastLine) error.message = `${lastLine.path}:${lastLine.number}: ${error.message}`;
      throw error;
    }
  },
  // A job whose worker has died is handed out again once its lock has run out. A shard blocks the
  // thread that renews the lock, so the lock must last longer than a shard takes.
  {
    connection: connectionTo(Number(process.argv[2])),
    lockDuration: 5000,
    stalledInterval: 1000,
    maxStalledCount: 3,
  },
);
worker.on('error', error => console.error(error.message));
process.on('disconnect', () => process.exit());
