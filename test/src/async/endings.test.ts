// A run settles only when every call and every clean-up that it began is over. Only an abort does not wait.
import fc from 'fast-check';
import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { effort } from '../../support/effort.js';
import { descriptorsOf, scratchFolder, testOnLinux } from '../../support/files.js';
import { drain, outcomeOf } from '../../support/scheduling.js';
import { asAsync, loopAsync, settle, throwing } from '../../support/sources.js';

const error = new Error('broken');
const fail = throwing(error);
const forever = () => new Promise(() => {});
const itself = x => x;

/** Each gets `work`, which is slow and gives its argument, and `release`, which is a slow clean-up. */
const STEPS = {
  mapAsync: work => m.mapAsync(work, { concurrency: 2 }),
  unordered: work => m.mapAsync(work, { concurrency: 3, ordered: false }),
  filterAsync: work => m.filterAsync(n => work(n).then(() => true), { concurrency: 2 }),
  flatMapAsync: (work, release) =>
    m.flatMapAsync(async n => m.pipe([await work(n)], m.onClose(release))),
  lanes: (work, release) =>
    m.flatMapAsync(n => m.pipe([n], m.onClose(release), m.mapAsync(work)), { concurrency: 2 }),
  'results that wait': (_, release) =>
    m.flow(
      m.mapAsync(n => m.pipe([n], m.through(m.onClose(release))), { concurrency: 2 }),
      m.flatMapAsync(itself),
    ),
  onClose: (_, release) => m.through(m.onClose(release)),
  take: () => m.through(m.take(3)),
  chunkAsync: () => m.flow(m.chunkAsync(2), m.through(m.flatten())),
  mergeAsync: work => source => m.mergeAsync(source, m.mapAsync(work)([9])),
};
const ENDS = {
  collectAsync: (see, _, release) => m.collectAsync(m.onClose(release), m.tap(see), m.counting()),
  first: see => m.collectAsync(m.tap(see), m.first()),
  forEachAsync: (see, work) => m.forEachAsync(n => work(see(n)), { concurrency: 2 }),
  loop: see => async source => {
    for await (const n of source) if (see(n) === 2) break;
  },
};

test('nothing is still running when a random run settles, unless it was aborted', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...Object.keys(ENDS)),
      fc.record({
        by: fc.constantFrom('nothing', 'failure', 'abort'),
        at: fc.nat(12),
        place: fc.nat(3),
      }),
      async (scheduler, names, end, { by, at, place }) => {
        const controller = new AbortController();
        let [running, events, hasStruck, hasSettled] = [0, 0, false, false];
        const see = value => {
          if (hasSettled || events++ !== at || by === 'nothing') return value;
          hasStruck = true;
          if (by === 'failure') throw error;
          return (controller.abort(error), value);
        };
        const work = async value => {
          running++;
          await scheduler.schedule(Promise.resolve());
          running--;
          return see(value);
        };
        const release = () => work().catch(() => {});
        const steps = names.map(name => STEPS[name](work, release));
        steps.splice(place, 0, m.abortable(controller.signal));
        let left;
        const run = m.pipe([0, 1, 2, 3, 4], ...steps, ENDS[end](see, work, release));
        const outcome = await outcomeOf(
          scheduler,
          run.finally(() => ([left, hasSettled] = [running + scheduler.count(), true])),
        );
        const eventsThen = events;
        if (!controller.signal.aborted) {
          await settle();
          expect([left, scheduler.count(), events]).toEqual([0, 0, eventsThen]);
        } else if (end !== 'loop') {
          expect(outcome).toEqual({ reason: error });
        }
        if (!hasStruck) expect(outcome).toHaveProperty('values');
        await drain(scheduler);
        expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
      },
    ),
    effort(400),
  ));

describe.each([
  ['forEachAsync', m.forEachAsync(fail)],
  ['collectAsync', m.collectAsync(m.forEach(fail))],
  ['a concurrent forEachAsync', m.forEachAsync(fail, { concurrency: 2 })],
])('a failure in %s', (_, end) => {
  test('waits for the writes of an earlier step', async () => {
    const log = [];
    const write = n => sleep(5 * n).then(() => log.push(n));
    await m
      .pipe([1, 2], m.mapAsync(write, { concurrency: 2 }), end)
      .catch(() => log.push('rejected'));
    expect(log).toEqual([1, 2, 'rejected']);
  });

  test.each([
    ['an onClose', release => m.through(m.onClose(release))([1]), itself],
    [
      'a web stream',
      cancel => new ReadableStream({ start: stream => stream.enqueue(1), cancel }),
      itself,
    ],
    [
      'a web stream that is a result',
      cancel =>
        m.mapAsync(n => (n ? new ReadableStream({ cancel }) : sleep(1)), { concurrency: 2 })([
          0, 1,
        ]),
      m.through(m.map(value => fail(value))),
    ],
  ])('waits for %s to close', async (_, sourceFor, step) => {
    let isOver = false;
    const source = sourceFor(() => sleep(10).then(() => void (isOver = true)));
    await expect(m.pipe(source, step, end)).rejects.toBe(error);
    expect(isOver).toBe(true);
  });
});

describe('an abort ends the whole run at once', () => {
  test.each([
    ['before a step that has read it all', abortable => abortable([1, 2, 3])],
    [
      'before several steps',
      abortable => m.pipe([1], abortable, m.chunkAsync(5), m.through(m.flatten())),
    ],
    ['in one source of a merge', abortable => m.mergeAsync(abortable([]), [1])],
    [
      'in an inner source',
      abortable =>
        m.flatMapAsync(() =>
          abortable(
            new Readable({
              objectMode: true,
              read() {
                if (!this.hasOne) this.push((this.hasOne = 1));
              },
            }),
          ),
        )([1]),
    ],
  ])('from %s, and aborts the calls', async (_, sourceFor) => {
    const [controller, signals] = [new AbortController(), []];
    const end = m.forEachAsync((_, signal) => (signals.push(signal), forever()), {
      concurrency: 4,
    });
    const run = end(sourceFor(m.abortable(controller.signal)));
    await settle();
    controller.abort(error);
    await expect(run).rejects.toBe(error);
    expect(new Set(signals.map(signal => signal.aborted))).toEqual(new Set([true]));
  });

  test.each([
    ['a collector', source => expect(m.collectAsync(m.first())(source)).rejects.toBe(error)],
    ['a loop', source => expect(loopAsync(source, 1)).resolves.toEqual([1])],
  ])('while %s that has stopped waits for a call', async (_, expectEnd) => {
    const controller = new AbortController();
    const slow = m.mapAsync(n => (n === 1 ? sleep(1, n) : forever()), { concurrency: 2 });
    const ended = expectEnd(m.pipe([1, 2], m.abortable(controller.signal), slow));
    await sleep(20);
    controller.abort(error);
    await ended;
  });

  test('but not from an inner source that has ended', async () => {
    const controllers = [new AbortController(), new AbortController()];
    const inner = at => (controllers[at - 1]?.abort(), m.abortable(controllers[at].signal)([at]));
    expect(await loopAsync(m.flatMapAsync(inner)([0, 1]))).toEqual([0, 1]);
  });
});

test('an early stop fails if a clean-up that it had to wait for does', async () => {
  const source = m.pipe(
    asAsync([1, 2], step => step.then(value => sleep(5, value))),
    m.through(m.onClose(async () => fail())),
  );
  await expect(
    m.pipe(source, m.mapAsync(itself, { concurrency: 2 }), m.collectAsync(m.first())),
  ).rejects.toBe(error);
});

const { write } = scratchFolder();

testOnLinux('a cache before async steps and a collector leaves no file open', async () => {
  const path = write('a\nb\nc\n'.repeat(100));
  for (const step of [
    m.mapAsync(itself),
    m.through(),
    m.flatMapAsync(line => [line]),
    m.flow(m.chunkAsync(1), m.mapAsync(String)),
  ]) {
    expect(await m.pipe(readLines(path), m.cache(), step, m.collectAsync(m.first()))).toEqual(
      m.some('a'),
    );
    expect(descriptorsOf(path)).toEqual(0);
  }
});

test.each([
  ['at once', task => () => task],
  ['after an await', task => async () => task],
])('forEachAsync refuses a Task that its action gives %s', async (_, actionFor) => {
  await expect(m.forEachAsync(actionFor(async () => {}))([1])).rejects.toThrow(
    /^forEachAsync: .*Task.*call it/,
  );
});
