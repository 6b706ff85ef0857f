import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { allPaths } from '../support/paths.js';
import { asAsync, endless, failingAfter, loop } from '../support/sources.js';

describe('cache', () => {
  test('reads its source once, on demand, for interleaved readers, and leaves it open', () => {
    const source = endless();
    const cached = m.pipe(source, m.cache());
    expect(source.opened).toBe(0);
    expect(loop(m.zip(cached, m.drop(1)(cached)), 2)).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect(loop(cached, 4)).toEqual([0, 1, 2, 3]);
    expect([source.opened, source.pulled, source.closed]).toEqual([1, 4, 0]);
  });

  test("replays its source's error to each reader that gets that far", () => {
    const cached = m.pipe(failingAfter([1], new Error('broken')), m.cache());
    expect(() => [...cached]).toThrow('broken');
    expect(() => [...cached]).toThrow('broken');
    expect(loop(cached, 1)).toEqual([1]);
  });
});

test.each(Object.entries(allPaths))(
  'before a collector it reads no more than is needed, %s',
  async (_, run) => {
    for (const steps of [
      [m.cache()],
      [
        m.flow(
          m.map(n => n),
          m.cache(),
        ),
        m.drop(0),
      ],
    ]) {
      const source = endless();
      expect([await run(source, ...steps, m.first()), source.pulled]).toEqual([m.some(0), 1]);
    }
  },
);

test('as the last step of a run, it gives a value that can be read twice', async () => {
  const steps = [m.map(n => -n), m.cache()];
  for (const result of [
    compile(...steps)([1].values()),
    await m.collectAsync(...steps)(asAsync([1])),
  ]) {
    expect([...result, ...result]).toEqual([-1, -1]);
  }
});
