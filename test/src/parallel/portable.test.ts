import * as m from 'millrace';
import { collectParallel, portable } from 'millrace/parallel';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from '../../../src/parallel/cloning.js';
import { addressOf } from '../../../src/parallel/load.js';
import { originOf } from '../../../src/parallel/portable.js';
import { reply } from '../../../src/parallel/worker.js';
import { expectNoThreadLeft } from '../../support/threads.js';
import count, { all, calls, made, since } from './fixtures/portables.js';

const url = new URL('./fixtures/portables.js', import.meta.url);
const onThreads = (source, collector) => m.pipe(source, collectParallel(collector, { workers: 2 }));

expectNoThreadLeft();

test('it is an ordinary collector, which also merges', () => {
  expect(m.pipe([1, 2, 3], m.teeing([since(2), count()]))).toEqual([[2, 3], 3]);
  expect(m.pipe([[3], [1, 2]], m.map(m.partial(since(2))), m.merging(since(2)))).toEqual([3, 2]);
});

test('each export of a module runs on threads, with its own arguments', async () => {
  const results = await Promise.all(
    [since(8), since(9), count()].map(collector => onThreads(m.range(0, 10), collector)),
  );
  expect(results).toEqual([[8, 9], [9], 10]);
});

test('a collector that make gives each time is not marked itself', () => {
  expect([all().isPortable, m.toArray().isPortable]).toEqual([true, undefined]);
});

test('a worker calls the export with the arguments of each job', async () => {
  const content = serialize({ kind: 'values', values: [1, 2, 3] });
  for (const [start, expected] of [
    [2, [2, 3]],
    [3, [3]],
  ]) {
    const { state } = await reply({ collector: await addressOf(originOf(since(start))), content });
    expect([...deserialize(state)]).toEqual(expected);
  }
});

test.each([[[]], [[1]]])('one that is not exported is an error that says so, for %j', source =>
  expect(onThreads(source, portable(fileURLToPath(url), m.counting)())).rejects.toThrow(
    `collectParallel: this collector is not exported from ${url}`,
  ),
);

test.each([
  [() => portable('./report.js', m.counting), "portable: expected a module's URL or absolute path"],
  [() => portable(url), 'portable: expected a function, got undefined'],
  [() => portable(url, () => 1)(), 'portable: expected make to return a collector, got 1'],
  [
    () => collectParallel(since),
    'collectParallel: expected a collector from portable, called with',
  ],
  [() => collectParallel(m.counting()), 'collectParallel: expected a collector from portable'],
  [
    () => collectParallel(count(), { module: url }),
    'expected one of the options workers, signal, onProgress',
  ],
  [() => collectParallel({ module: url }, { workers: 2 }), 'all the options beside module'],
  [
    () => collectParallel(portable(url, () => m.flow(m.drop(1), m.counting()))()),
    'because drop has to see',
  ],
])('a mistake is refused at once: %#', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('a worker makes the collector once for all the parts of a run', async () => {
  const [collector, content] = [
    await addressOf(originOf(made())),
    serialize({ kind: 'values', values: [] }),
  ];
  const before = calls.count;
  for (let i = 0; i < 3; i++) await reply({ collector, content });
  expect(calls.count).toBe(before + 1);
});

test('it complains under its own name', () => {
  expect(() => count()(7)).toThrow('portable: expected an iterable');
});
