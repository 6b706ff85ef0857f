import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { filter, map, matches, pipe, summing, take, toArray } from '../../dist/server.js';
import { readLines } from '../../dist/node.js';
import { collectParallel } from '../../dist/parallel.js';
import { report } from '../../examples/log-report/report.js';

const FAILURE = /"status":503/;
const readline = path => createInterface({ input: createReadStream(path), crlfDelay: Infinity });

export const readLinesScan = path => () =>
  pipe(
    readLines(path),
    summing(line => line.length),
  );

export const readlineScan = path => async () => {
  let total = 0;
  for await (const line of readline(path)) total += line.length;
  return total;
};

export const readLinesHead = path => () =>
  pipe(
    readLines(path),
    filter(matches(FAILURE)),
    map(line => line.length),
    take(10),
    toArray(),
  );

export const readlineHead = path => async () => {
  const lengths = [];
  for await (const line of readline(path)) {
    if (FAILURE.test(line) && lengths.push(line.length) === 10) break;
  }
  return lengths;
};

export const oneThread = path => () => pipe(readLines(path), report());

// The time includes starting the threads.
export const twoWorkers = path => () =>
  pipe(readLines(path), collectParallel(report(), { workers: 2 }));
