import fc from 'fast-check';
import * as m from 'millrace';
import { getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { effort } from '../../support/effort.js';
import { drain, outcomeOf } from '../../support/scheduling.js';
import {
  asAsync,
  endless,
  failingAfter,
  loopAsync,
  settle,
  throwing,
  tracked,
} from '../../support/sources.js';

// Node ends the process on a rejection that goes unhandled, so every test here also checks for
// those.

const error = new Error('broken');
const forever = () => new Promise(() => {});
const upTo = count => [...Array(count).keys()];
const hanging = source => asAsync(source, step => step.then(forever));
const untilAborted = signal =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

/**
 * Each async step as one that passes its elements on unchanged, by way of `work` if it takes a
 * callback.
 */
const steps = {
  through: () =>
    m.through(
      m.chunk(2),
      m.flatten(),
      m.map(n => n),
    ),
  mapAsync: work => m.mapAsync(work, { concurrency: 3 }),
  'mapAsync, one at a time': work => m.mapAsync(work),
  filterAsync: work =>
    m.filterAsync((n, signal) => work(n, signal).then(() => true), { concurrency: 2 }),
  flatMapAsync: work => m.flatMapAsync(n => work(n).then(value => asAsync([value]))),
  'flatMapAsync, three at a time': work =>
    m.flatMapAsync(n => work(n).then(value => asAsync([value])), { concurrency: 3 }),
  chunkAsync: () => m.flow(m.chunkAsync(2, { maxWait: 60_000 }), m.through(m.flatten())),
  mergeAsync: () => source => m.mergeAsync(source, []),
  abortable: () => m.abortable(new AbortController().signal),
};

describe.each(Object.entries(steps))('%s', (name, build) => {
  const step = build(async n => n);
  const exits = fc.record({
    by: fc.constantFrom('end', 'break', 'source', 'callback', 'abort'),
    at: fc.nat(5),
  });

  test('keeps the contract under any timing, however the run ends', () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), exits, async (scheduler, { by, at }) => {
        const source = tracked(by === 'source' ? failingAfter(upTo(at), error) : upTo(8));
        const controller = new AbortController();
        const pending = new Map();
        let [calls, hasFailed] = [0, false];
        const work = async (n, signal) => {
          calls++;
          pending.set(n, signal);
          await scheduler.schedule(Promise.resolve());
          pending.delete(n);
          if (by === 'callback' && n === at) {
            hasFailed = true;
            throw error;
          }
          return n;
        };
        // A source that has ended may still be closed while the news of that is on its way.
        let closedAtEnd;
        const noteEnd = () => (closedAtEnd = source.closed);
        const delayed = step => {
          const arrival = scheduler.schedule(step);
          arrival.then(({ done }) => done && noteEnd(), noteEnd);
          return arrival;
        };
        const results = m.pipe(
          asAsync(source, delayed),
          build(work),
          m.abortable(controller.signal),
        );
        expect(source.opened).toBe(0);

        if (by === 'abort') {
          scheduler.schedule(Promise.resolve()).then(() => {
            hasFailed = true;
            controller.abort(error);
          });
        }
        const count = by === 'break' ? at + 1 : Infinity;
        const outcome = await outcomeOf(scheduler, loopAsync(results, count));
        expect(outcome).toEqual(
          hasFailed || by === 'source' ? { reason: error } : { values: upTo(8).slice(0, count) },
        );
        expect([...pending.values()].filter(signal => signal && !signal.aborted)).toEqual([]);
        expect(getEventListeners(controller.signal, 'abort')).toEqual([]);

        const before = { calls, pulled: source.pulled };
        await drain(scheduler);
        expect({ calls, pulled: source.pulled }).toEqual(before);
        expect(source.closed).toBe(closedAtEnd ?? 1);
        if (by === 'end') expect(source.closed).toBe(0);
      }),
      effort(150),
    ));

  test('reads a re-iterable source again, and refuses to read a one-shot one twice', async () => {
    for (const source of [[1, 2], asAsync([1, 2])]) {
      const results = step(source);
      expect([await loopAsync(results), await loopAsync(results)]).toEqual([
        [1, 2],
        [1, 2],
      ]);
    }
    const generator = (async function* () {
      yield* [1, 2];
    })();
    for (const source of [
      [1, 2].values(),
      generator,
      Readable.from([1, 2]),
      ReadableStream.from([1, 2]),
    ]) {
      const results = step(source);
      expect(await loopAsync(results)).toEqual([1, 2]);
      await expect(loopAsync(results)).rejects.toThrow(/cache.*defer/);
    }
  });

  test('can be closed before its first read, or during one that hangs', async () => {
    for (const isReading of [false, true]) {
      const source = endless();
      const iterator = step(hanging(source))[Symbol.asyncIterator]();
      const waiting = isReading ? iterator.next() : { done: true };
      await settle();
      await iterator.return();
      await iterator.return();
      expect([(await waiting).done, (await iterator.next()).done, source.closed]).toEqual([
        true,
        true,
        1,
      ]);
    }
  });

  test('answers calls of next() that overlap, in order', async () => {
    const iterator = step([1, 2])[Symbol.asyncIterator]();
    expect(
      (await Promise.all(upTo(4).map(() => iterator.next()))).map(result => result.value),
    ).toEqual([1, 2, undefined, undefined]);
  });

  test("reports an error from the source's return()", async () => {
    await expect(loopAsync(step(asAsync(endless({ returnError: error }))), 1)).rejects.toBe(error);
  });

  test('can be stacked 1,000 deep', async () => {
    const source = tracked([0, 1, 2]);
    expect(await loopAsync(m.pipe(source, ...Array(1000).fill(step)), 1)).toEqual([0]);
    await settle();
    expect(source.ended + source.closed).toBe(1);
  });

  test('refuses a source that is not iterable', () => {
    expect(() => step(Promise.resolve([]))).toThrow(
      `${name.split(',')[0]}: expected an iterable or an async iterable, got [object Promise]`,
    );
  });
});

describe('mapAsync', () => {
  test('runs no more calls than its concurrency, and reads a bounded way ahead of a slow consumer', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.integer({ min: 1, max: 4 }),
        fc.boolean(),
        async (scheduler, concurrency, ordered) => {
          const later = () => scheduler.schedule(Promise.resolve());
          const source = tracked(upTo(20));
          const values = [];
          let [running, mostRunning, mostAhead] = [0, 0, 0];
          const work = async n => {
            mostRunning = Math.max(mostRunning, ++running);
            mostAhead = Math.max(mostAhead, source.pulled - values.length);
            await later();
            running--;
            return n;
          };
          const consume = async () => {
            for await (const n of m.mapAsync(work, { concurrency, ordered })(source)) {
              values.push(n);
              await later();
            }
            return ordered ? values : values.sort((a, b) => a - b);
          };
          expect(await outcomeOf(scheduler, consume())).toEqual({ values: upTo(20) });
          expect(mostRunning).toBe(concurrency);
          expect(mostAhead).toBeLessThanOrEqual(concurrency === 1 ? 1 : 2 * concurrency);
        },
      ),
      effort(60),
    ));

  test('reads a bounded way past one slow element, and unordered does not wait for it', async () => {
    const work = (n, signal) => (n === 0 ? untilAborted(signal) : n);
    const source = endless();
    loopAsync(m.mapAsync(work, { concurrency: 3 })(source));
    await settle();
    expect(source.pulled).toBe(5);
    expect(
      await loopAsync(m.mapAsync(work, { concurrency: 2, ordered: false })(endless()), 3),
    ).toEqual([1, 2, 3]);
  });

  test("delivers a result, and ends, without waiting for the source's next element", async () => {
    async function* oneThenSilence() {
      yield 1;
      await forever();
    }
    expect(
      await m.pipe(
        oneThenSilence(),
        m.mapAsync(async n => -n, { concurrency: 4 }),
        m.collectAsync(m.take(1), m.toArray()),
      ),
    ).toEqual([-1]);
  });

  test('stops at an error even while the consumer is away, and delivers what had finished before it', async () => {
    const source = endless({ returnError: new Error('less important') });
    const signals = [];
    let fail;
    const work = (n, signal) => (
      signals.push(signal),
      n < 2
        ? n
        : n === 3
          ? new Promise((_, reject) => (fail = reject))
          : untilAborted(signal).catch(() => 'gave up')
    );
    const iterator = m.mapAsync(work, { concurrency: 3 })(source)[Symbol.asyncIterator]();
    await iterator.next();
    await settle();
    fail(error);
    await settle();
    expect([source.closed, signals.map(signal => signal.aborted)]).toEqual([
      1,
      [false, false, true, false, true],
    ]);
    expect(await iterator.next()).toEqual({ done: false, value: 1 });
    await expect(iterator.next()).rejects.toBe(error);
  });

  test('makes no further call after one that throws at once', async () => {
    const source = endless();
    await expect(loopAsync(m.mapAsync(throwing(error), { concurrency: 5 })(source))).rejects.toBe(
      error,
    );
    expect(source.pulled).toBe(1);
  });
});

test('mergeAsync keeps the order within each source, and closes all on an exit', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.nat(4), { maxLength: 4 }),
      fc.constantFrom(1, 3, Infinity),
      async (scheduler, lengths, count) => {
        const sources = lengths.map((length, id) => tracked(upTo(length).map(n => ({ id, n }))));
        const merged = m.mergeAsync(
          ...sources.map(source => asAsync(source, step => scheduler.schedule(step))),
        );
        const { values } = await outcomeOf(scheduler, loopAsync(merged, count));
        expect(values).toHaveLength(
          Math.min(
            count,
            lengths.reduce((a, b) => a + b, 0),
          ),
        );
        sources.forEach((source, id) => {
          const own = values.filter(value => value.id === id).map(value => value.n);
          expect(own).toEqual(upTo(own.length));
          expect(source.pulled - own.length).toBeLessThanOrEqual(1);
          expect(source.ended + source.closed).toBeGreaterThan(0);
        });
      },
    ),
  ));

test('mergeAsync is not held up by a silent source, and closes it when another fails or cannot be opened', async () => {
  const silent = endless();
  expect(await loopAsync(m.mergeAsync(hanging(silent), [1, 2]), 2)).toEqual([1, 2]);
  await expect(loopAsync(m.mergeAsync(hanging(silent), failingAfter([1], error)))).rejects.toBe(
    error,
  );
  await expect(loopAsync(m.mergeAsync(hanging(silent), m.defer(throwing(error))))).rejects.toBe(
    error,
  );
  expect(silent.closed).toBe(3);
});

test.each([
  ['flatMapAsync', inner => m.flatMapAsync(() => asAsync(inner))],
  ['through', inner => m.through(m.flatMap(() => inner))],
])('%s stays lazy in an endless inner iterable, and closes both', async (_, build) => {
  const [outer, inner] = [endless(), endless()];
  expect(await loopAsync(build(inner)(asAsync(outer)), 3)).toEqual([0, 1, 2]);
  expect([outer.pulled, outer.closed, inner.pulled, inner.closed]).toEqual([1, 1, 3, 1]);
});

test('flatMapAsync closes an inner stream that comes after the run has ended', async () => {
  let deliver;
  const step = m.flatMapAsync(() => new Promise(resolve => (deliver = resolve)));
  const iterator = step([1])[Symbol.asyncIterator]();
  iterator.next();
  await settle();
  const closed = iterator.return();
  const late = new PassThrough();
  deliver(late);
  await closed;
  expect(late.destroyed).toBe(true);
});

test('an element that is a promise is passed on as it is', async () => {
  const promise = forever();
  expect((await loopAsync(m.through()([promise])))[0]).toBe(promise);
  expect((await m.collectAsync(m.toArray())([promise]))[0]).toBe(promise);
});

describe('abortable', () => {
  test('rejects at once, with no read, if the signal has aborted already', async () => {
    const source = endless();
    await expect(loopAsync(m.abortable(AbortSignal.abort(error))(source))).rejects.toBe(error);
    expect([source.pulled, source.closed]).toEqual([0, 1]);
  });

  test('does not wait for a read, or a return(), that hangs', async () => {
    const controller = new AbortController();
    const stuck = {
      [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: forever }),
    };
    const iterator = m.abortable(controller.signal)(stuck)[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort(error);
    await expect(iterator.next()).rejects.toBe(error);
    expect((await iterator.next()).done).toBe(true);
  });
});

test.each([
  ['through', () => m.through(m.cache()), 'gather'],
  ['through', () => m.through(xs => xs), 'gather'],
  ['through', () => m.through(m.toArray()), 'collectAsync'],
  ['through', () => m.through(undefined), 'a function'],
  ['collectAsync', () => m.collectAsync(m.take(1)), 'end in a collector'],
  ['collectAsync', () => m.collectAsync(m.toArray())(1), 'an iterable'],
  ['mapAsync', () => m.mapAsync(), 'a function'],
  ['mapAsync', () => m.mapAsync(forever, 4), 'an options object'],
  ['mapAsync', () => m.mapAsync(forever, { concurrency: 0 }), 'a concurrency'],
  ['mapAsync', () => m.mapAsync(forever, { ordered: 'no' }), 'a boolean'],
  [
    'filterAsync',
    () => m.filterAsync(forever, { ordered: false }),
    'one of the options concurrency',
  ],
  ['flatMapAsync', () => loopAsync(m.flatMapAsync(async () => 'ab')([1])), 'spread a string'],
  ['abortable', () => m.abortable(new AbortController()), 'an AbortSignal'],
])('%s refuses bad input (%#)', async (name, attempt, cause) => {
  await expect(async () => attempt()).rejects.toThrow(new RegExp(`^${name}: .*${cause}`));
});

test('filterAsync drops what fails, by default one at a time', async () => {
  expect(await loopAsync(m.filterAsync(async n => n % 3 === 0)(endless()), 3)).toEqual([0, 3, 6]);
});
