import fc from 'fast-check';
import * as m from 'millrace';
import { PassThrough } from 'node:stream';
import { effort } from '../../support/effort.js';
import { drain, outcomeOf } from '../../support/scheduling.js';
import {
  asAsync,
  endless,
  failingAfter,
  loopAsync,
  settle,
  tracked,
} from '../../support/sources.js';

const isOpen = source => source.opened > source.ended + source.closed;

test('a concurrent flatMapAsync keeps its bounds and its order, and leaves nothing open', () => {
  const runs = fc.record({
    lengths: fc.array(fc.nat(3), { maxLength: 5 }),
    concurrency: fc.integer({ min: 2, max: 4 }),
    ordered: fc.boolean(),
    by: fc.constantFrom('end', 'break', 'outer', 'inner', 'callback', 'abort'),
    at: fc.nat(4),
  });
  return fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      runs,
      async (scheduler, { lengths, concurrency, ordered, by, at }) => {
        const delay = promise =>
          scheduler
            .schedule(
              promise.then(
                step => () => step,
                error => () => Promise.reject(error),
              ),
            )
            .then(give => give());
        const lists = lengths.map((length, i) => Array.from({ length }, (_, j) => 10 * i + j));
        const outer = tracked(by === 'outer' ? failingAfter(lists.keys(), by) : lists.keys());
        const inners = [];
        const step = m.flatMapAsync(
          async i => {
            await scheduler.schedule(Promise.resolve());
            if (by === 'callback' && i === at) throw by;
            inners[i] = tracked(by === 'inner' && i === at ? failingAfter(lists[i], by) : lists[i]);
            return asAsync(inners[i], delay);
          },
          { concurrency, ordered },
        );
        const controller = new AbortController();
        const values = [];
        const consume = async () => {
          for await (const value of m.pipe(
            asAsync(outer, delay),
            step,
            m.abortable(controller.signal),
          )) {
            expect(inners.filter(isOpen).length).toBeLessThanOrEqual(concurrency);
            expect(
              m.summing(inner => inner.pulled)(inners.flat()) - values.length,
            ).toBeLessThanOrEqual(concurrency);
            if (values.push(value) <= at) continue;
            if (by === 'break') break;
            if (by === 'abort') controller.abort(by);
          }
        };
        const { reason } = await outcomeOf(scheduler, consume());
        await drain(scheduler);

        const all = lists.flat();
        const fails = {
          outer: true,
          inner: at < lists.length,
          callback: at < lists.length,
          abort: at < all.length,
        };
        expect(reason).toBe(fails[by] ? by : undefined);
        if (!reason) {
          expect(values).toHaveLength(by === 'break' ? Math.min(at + 1, all.length) : all.length);
        }
        for (const list of ordered ? [all] : lists) {
          const got = values.filter(value => list.includes(value));
          expect(got).toEqual(list.slice(0, got.length));
        }
        expect(
          [outer, ...inners.flat()].filter(source => isOpen(source) || source.closed > 1),
        ).toEqual([]);
      },
    ),
    effort(300),
  );
});

test('with ordered: false, a silent source holds up no other', async () => {
  const silent = new PassThrough();
  const step = m.flatMapAsync(inner => inner, { concurrency: 2, ordered: false });
  expect(await loopAsync(step([silent, [1], [2]]), 2)).toEqual([1, 2]);
  expect(silent.destroyed).toBe(true);
});

test('empty sources behind a silent one are not read without end', async () => {
  const outer = endless();
  const step = m.flatMapAsync(n => (n ? [] : new PassThrough()), { concurrency: 3 });
  const iterator = step(outer)[Symbol.asyncIterator]();
  void iterator.next();
  await settle();
  await iterator.return();
  expect([outer.pulled, outer.closed]).toEqual([3, 1]);
});

test('a stream that fails while it waits its turn rejects the run', async () => {
  const streams = [new PassThrough(), new PassThrough()];
  const run = loopAsync(m.flatMapAsync(stream => stream, { concurrency: 2 })(streams));
  await settle();
  streams[1].destroy(new Error('failed'));
  await expect(run).rejects.toThrow('failed');
  expect(streams[0].destroyed).toBe(true);
});

test.each([{ concurrency: 0 }, { ordered: 1 }, { limit: 2 }])(
  'the options %j are refused',
  options => {
    expect(() => m.flatMapAsync(n => [n], options)).toThrow(/^flatMapAsync: expected/);
  },
);
