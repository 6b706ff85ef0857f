import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { asAsync, loopAsync } from '../support/sources.js';

const million = Array.from({ length: 1_000_000 }, (_, i) => i);
const count = source => [m.pipe(source, m.counting()), [...source].length];

test.each([
  ['map', () => m.map(n => n + 1), 1001],
  ['take', () => m.take(1), 1],
  ['flatMap', () => m.flatMap(n => [n + 1]), 1001],
  ['sort', () => m.sort(), 1],
])('1,000 stacked %s operators run on every path', async (_, operator, expected) => {
  const steps = Array.from({ length: 1000 }, operator);
  expect([...m.pipe([1], ...steps)]).toEqual([expected]);
  expect(m.pipe([1], ...steps, m.toArray())).toEqual([expected]);
  expect(compile(...steps, m.toArray())([1])).toEqual([expected]);
  expect(await loopAsync(m.through(...steps)(asAsync([1])))).toEqual([expected]);
  expect(await loopAsync(m.through(...steps)(asAsync([1])), 1)).toEqual([expected]);
});

test.each([
  ['on the left', (all, i) => m.concat(all, [i])],
  ['on the right', (all, i) => m.concat([i], all)],
  ['by concatWith', (all, i) => m.pipe(all, m.concatWith([i]))],
])('100,000 concats nest %s', (_, nest) => {
  expect(count(million.slice(0, 100_000).reduce(nest, []))).toEqual([100_000, 100_000]);
});

test('a tree 100,000 deep can be walked', () => {
  expect(count(m.walk(1, n => (n < 100_000 ? [n + 1] : [])))).toEqual([100_000, 100_000]);
});

test('an inner array may have a million elements, and 200,000 in a row may have none', () => {
  expect(count(m.pipe([million], m.flatten()))).toEqual([1_000_000, 1_000_000]);
  expect(
    count(
      m.pipe(
        m.range(0, 200_001),
        m.flatMap(n => (n < 200_000 ? [] : [n])),
      ),
    ),
  ).toEqual([1, 1]);
});

test('states of a million elements merge', () => {
  const state = m.partial(m.toArray())(million);
  expect(m.merging(m.toArray())([state, state])).toHaveLength(2_000_000);
});

test('keys may be nested 100,000 deep', () => {
  const nested = core => million.slice(0, 100_000).reduce(inner => [inner], core);
  const keys = [nested(2), nested(1), nested(2)];
  expect(
    m.pipe(
      keys,
      m.distinct(),
      m.sort(),
      m.map(key => keys.indexOf(key)),
      m.toArray(),
    ),
  ).toEqual([1, 0]);
});
