import * as m from 'millrace';
import { foldIn } from '../../src/kernel/foldMarks.js';
import { disposalKey } from '../../src/support/disposal.js';
import { allPaths } from '../support/paths.js';
import { endless } from '../support/sources.js';

const { applied: _, ...inOnePipe } = allPaths;
const paths = {
  ...inOnePipe,
  flow: (source, ...steps) => m.flow(...steps)(source),
  'before collectAsync': (source, ...steps) =>
    m.pipe(source, ...steps.slice(0, -1), m.collectAsync(steps.at(-1))),
};

test.each(Object.entries(paths))(
  'a cache that nobody can read again closes its source, %s',
  async (_, run) => {
    for (const steps of [
      [m.cache(), m.first()],
      [
        m.flow(
          m.cache(),
          m.map(n => n),
        ),
        m.take(1),
        m.flow(m.summing(), m.some),
      ],
    ]) {
      const source = endless();
      expect([await run(source, ...steps), source.closed]).toEqual([m.some(0), 1]);
    }
  },
);

test('a cache that a function is given stays open, until it is disposed of', () => {
  const source = endless();
  const cached = m.pipe(
    source,
    m.cache(),
    m.flow(m.flow(), held => held),
  );
  expect([m.nth(1)(cached), m.first()(cached), source.closed]).toEqual([m.some(1), m.some(0), 0]);
  cached[disposalKey('dispose')]();
  expect([source.closed, m.nth(1)(cached)]).toEqual([1, m.some(1)]);
  expect(() => m.nth(2)(cached)).toThrow('cache: it was disposed');
});

test("a join's index takes room by its keys, and not by the gaps between them", () => {
  const plans = Array.from({ length: 500 }, (_, i) => ({ id: 2000 * i }));
  const fold = foldIn(m.flow(m.innerJoin(plans, 'id', 'id'), m.counting()));
  const before = process.memoryUsage().arrayBuffers;
  const states = Array.from({ length: 50 }, () => fold.create());
  for (const state of states) fold.add(state, { id: 0 });
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(20e6);
  expect(states.map(fold.finish)).toEqual(Array(50).fill(1));
});
