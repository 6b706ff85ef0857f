// Runs the log report as a BullMQ flow, and checks it against one sequential run.
import { FlowProducer, Queue, QueueEvents } from 'bullmq';
import { flatMap, pipe } from 'millrace';
import { readLines } from 'millrace/node';
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printReport } from '../log-report/print.js';
import { report } from '../log-report/report.js';
import { writeSample } from '../log-report/sample.js';
import { connectionTo, decode, QUEUE } from './queue.js';
import { startRedis } from './redis.js';

const { values: options } = parseArgs({
  options: { kill: { type: 'boolean' }, corrupt: { type: 'boolean' } },
});
const SHARDS = 8;
const LINES_PER_SHARD = 100_000;

const folder = mkdtempSync(join(tmpdir(), 'millrace-bullmq-'));
const children = [];
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const { port, server } = await startRedis();
children.push(server);
const connection = connectionTo(port);

const shards = Array.from({ length: SHARDS }, (_, index) => join(folder, `${index}.jsonl`));
shards.forEach((path, index) => writeSample(path, LINES_PER_SHARD, index * LINES_PER_SHARD));
if (options.corrupt) appendFileSync(shards[2], 'oops\n');

const begun = [];
let interrupted;
for (const name of ['A', 'B']) {
  const worker = fork(new URL('./worker.js', import.meta.url), [String(port)]);
  children.push(worker);
  worker.on('message', job => {
    begun.push(job);
    console.log(`Worker ${name} begins ${job}`);
    if (options.kill && !interrupted) {
      interrupted = job;
      worker.kill('SIGKILL');
      console.log(`Worker ${name} is killed`);
    }
  });
}

const since = new Date('2026-01-01T00:10Z');
const producer = new FlowProducer({ connection });
const queue = new Queue(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
await events.waitUntilReady();
const { job, children: shardJobs } = await producer.add({
  name: 'merge',
  queueName: QUEUE,
  data: { since },
  children: shards.map((path, index) => ({
    name: 'shard',
    queueName: QUEUE,
    data: { path, index, since },
    opts: { failParentOnFailure: true },
  })),
});
const result = await job.waitUntilFinished(events, 120_000).then(decode, async error => {
  // The parent's own reason names the child that failed, but not why.
  const latest = await Promise.all(shardJobs.map(shard => queue.getJob(shard.job.id)));
  const reasons = latest.flatMap(shard => shard?.failedReason ?? []);
  console.error(reasons.join('\n') || error.message);
  await job.remove().catch(() => {});
  process.exit(1);
});
// Redis keeps a finished job, with its state, until it is removed. This removes the children too.
await job.remove();
assert.equal(await queue.getJobCountByTypes('completed', 'failed'), 0);
await Promise.all([producer.close(), queue.close(), events.close()]);

console.log();
printReport(result);

assert.deepEqual(
  [...result],
  [
    ...pipe(
      shards,
      flatMap(path => readLines(path)),
      report(since),
    ),
  ],
);
if (options.kill) {
  assert.ok(
    begun.filter(name => name === interrupted).length > 1,
    'The killed job was not run again',
  );
}
console.log('\nThis is the sequential result.');
process.exit();
