import { Ending } from '../../../src/parallel/ending.js';
import { outcomesOf } from '../../../src/parallel/outcomes.js';
import { loopAsync, settle } from '../../support/sources.js';

const partitions = Array.from({ length: 20 }, (_, i) => ({ content: i, size: 1 }));

test('two parts are under way for each worker', async () => {
  const begun = [];
  const outcomes = outcomesOf(
    partitions,
    ({ content }) => new Promise(() => begun.push(content)),
    3,
  )[Symbol.asyncIterator]();
  void outcomes.next();
  await settle();
  expect(begun).toEqual([0, 1, 2, 3, 4, 5]);
  await outcomes.return();
});

test('a part that cannot be sent is an outcome in its place', async () => {
  const run = async ({ content: i }) => (i ? Promise.reject('refused') : { state: i });
  expect(await loopAsync(outcomesOf(partitions, run, 2), 2)).toEqual([
    { partition: partitions[0], verdict: { state: 0 } },
    { error: 'refused' },
  ]);
});

test('a run ends for the first reason that it is given', async () => {
  const ending = new Ending(AbortSignal.abort('first'));
  ending.end('second');
  await expect(ending.unless(async () => {})).rejects.toBe('first');
});
