import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { pulledAndPushed } from '../support/paths.js';
import { asAsync, endless, failingAfter, loopAsync, throwing } from '../support/sources.js';

describe('zipWith closes the other input', () => {
  const error = new Error('broken');
  const within = wrap => (zip, source) => m.pipe(source, wrap(m.flow(m.take(9), zip, m.toArray())));
  const paths = {
    pushed: (zip, source) => m.pipe(source, zip, m.toArray()),
    pulled: (zip, source) => [...zip(source)],
    compiled: within(compile),
    'in a group': within(collector => m.groupingBy(n => n % 2, collector)),
    'in a tee': within(collector =>
      m.teeing([m.counting(), m.flow(m.chunk(1), m.flatten(), collector), collector]),
    ),
    through: (zip, source) => loopAsync(m.through(zip)(asAsync(source))),
    collectAsync: (zip, source) => m.collectAsync(zip, m.toArray())(asAsync(source)),
  };

  test.each(Object.entries(paths))(
    '%s, when the source ends or fails, or the function throws',
    async (_, read) => {
      const other = endless();
      await read(
        m.zipWith(other, n => n),
        [1, 2],
      );
      await expect(async () =>
        read(
          m.zipWith(other, n => n),
          failingAfter([1, 2], error),
        ),
      ).rejects.toBe(error);
      await expect(async () => read(m.zipWith(other, throwing(error)), [1, 2])).rejects.toBe(error);
      expect(other.opened).toBeGreaterThanOrEqual(3);
      expect(other.closed).toBe(other.opened);
    },
  );

  test('on an early exit', () => {
    const other = endless();
    pulledAndPushed(
      endless(),
      m.zipWith(other, n => n),
      m.take(2),
    );
    expect([other.pulled, other.closed]).toEqual([4, 2]);
  });
});
