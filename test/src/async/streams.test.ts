import fc from 'fast-check';
import * as m from 'millrace';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../../support/files.js';
import { drain, outcomeOf } from '../../support/scheduling.js';
import {
  asAsync,
  endless,
  loopAsync,
  naturals,
  settle,
  throwing,
  tracked,
} from '../../support/sources.js';

const { folder, write } = scratchFolder();
const missing = join(folder, 'missing');
const error = new Error('broken');

/** Serves on the loopback interface until the test ends. */
async function serving(handler, work) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    return await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

describe.each([
  ['mapAsync', m.mapAsync(async line => JSON.parse(await sleep(5, line)), { concurrency: 4 })],
  ['through', m.through(m.map(JSON.parse))],
  ['mergeAsync', lines => m.mergeAsync(lines, asAsync(m.defer(throwing(error))))],
  ['abortable', lines => m.abortable(AbortSignal.timeout(20))(lines)],
])('a handler that reads its request through %s', (_, step) => {
  const handler = (req, res) =>
    m.pipe(req, m.through(m.decodeLines()), step, m.collectAsync(m.counting())).then(
      () => res.end('fine'),
      () => res.writeHead(400).end('bad line'),
    );

  test('can answer 400 to a client that is still sending', () =>
    serving(handler, async url => {
      const upload = request(url, { method: 'POST' });
      upload.write('1\nbad\n');
      const [response] = await once(upload, 'response');
      expect([response.statusCode, await loopAsync(m.through(m.decodeLines())(response))]).toEqual([
        400,
        ['bad line'],
      ]);
      upload.destroy();
    }));
});

test('a client that sends all of a large body before it reads gets the answer to its first line', () =>
  serving(
    async (req, res) =>
      res.end((await m.pipe(req, m.collectAsync(m.decodeLines(), m.first()))).value),
    async url => {
      const upload = request(url, { method: 'POST' });
      const responded = once(upload, 'response');
      await new Promise(resolve => upload.end('line\n'.repeat(4_000_000), resolve));
      expect(await loopAsync(m.through(m.decodeLines())((await responded)[0]))).toEqual(['line']);
    },
  ));

test('the connections of calls that finished but were never delivered are closed', async () => {
  const open = new Set();
  const handler = async (req, res) => {
    open.add(req.url);
    res.on('close', () => open.delete(req.url));
    if (req.url === '/0') await sleep(100);
    res.write('the start of an endless body');
  };
  await serving(handler, async url => {
    await m.pipe(
      m.range(0, 9),
      m.mapAsync((n, signal) => fetch(`${url}/${n}`, { signal }), { concurrency: 4 }),
      m.collectAsync(m.first()),
    );
    for (let i = 0; i < 200 && open.size > 1; i++) await sleep(10);
    expect([...open]).toEqual(['/0']);
  });
});

test('under any timing, just the calls that are not delivered have their signals aborted and streams destroyed', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.integer({ min: 1, max: 5 }),
      fc.boolean(),
      async (scheduler, count, ordered) => {
        const calls = [];
        const work = async (_, signal) => {
          const call = { signal, stream: new PassThrough() };
          calls.push(call);
          await scheduler.schedule(Promise.resolve());
          return call.stream;
        };
        const { values } = await outcomeOf(
          scheduler,
          loopAsync(m.mapAsync(work, { concurrency: 3, ordered })(endless()), count),
        );
        await drain(scheduler);
        expect(calls.map(({ signal, stream }) => [signal.aborted, stream.destroyed])).toEqual(
          calls.map(({ stream }) => Array(2).fill(!values.includes(stream))),
        );
      },
    ),
  ));

test('a web stream, and a view of a stream, that were read ahead are closed on an early exit', async () => {
  const [node, cancelled] = [new PassThrough(), []];
  const results = [
    sleep(20),
    new ReadableStream({ cancel: () => void cancelled.push(1) }),
    m.through(m.decodeLines())(node),
  ];
  await m.pipe(
    results,
    m.mapAsync(result => result, { concurrency: 3 }),
    m.collectAsync(m.first()),
  );
  await settle();
  expect([cancelled, node.destroyed]).toEqual([[1], true]);
});

describe('a stream that fails while it waits its turn makes the run reject', () => {
  test.each([
    ['through', m.through(m.decodeLines())],
    ['mapAsync', m.mapAsync(chunk => chunk)],
    ['abortable', m.abortable(new AbortController().signal)],
    ['mergeAsync', stream => m.mergeAsync([], stream)],
  ])('once given to %s', async (_, step) => {
    const results = step(createReadStream(missing));
    await sleep(20);
    await expect(loopAsync(results)).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('even if it only emits the error', async () => {
    const stream = new PassThrough();
    const results = m.through()(stream);
    stream.emit('error', error);
    await expect(loopAsync(results)).rejects.toBe(error);
    expect(stream.destroyed).toBe(true);
  });

  test.each([
    ['mapAsync', m.mapAsync(open => open(), { concurrency: 3 })],
    [
      'filterAsync',
      m.flow(
        m.map(open => open()),
        m.filterAsync(() => sleep(5, true), { concurrency: 3 }),
      ),
    ],
  ])('once read ahead by %s, and the others are destroyed', async (_, step) => {
    const streams = [];
    const opens = [write('a'), missing, write('b')].map(
      path => () => streams[streams.push(createReadStream(path)) - 1],
    );
    const slowly = m.flatMapAsync(stream => sleep(50, stream));
    await expect(loopAsync(m.pipe(opens, step, slowly))).rejects.toMatchObject({ code: 'ENOENT' });
    await sleep(60);
    expect(streams.map(stream => stream.destroyed)).toEqual([true, true, true]);
  });
});

test('all the sources of mergeAsync are closed if one cannot be opened', async () => {
  const [before, after, locked] = [new PassThrough(), new PassThrough(), new ReadableStream()];
  locked.getReader();
  await expect(loopAsync(m.mergeAsync(before, locked, after))).rejects.toThrow(/locked/);
  expect([before.destroyed, after.destroyed]).toEqual([true, true]);
});

test('so are those of zip', () => {
  const running = naturals();
  running.next();
  expect(() => [...m.zip(m.defer(throwing(error)), running)]).toThrow(error);
  expect(running.next().done).toBe(true);
});

test('a stream is closed if the collector cannot make its state', async () => {
  const stream = new PassThrough();
  await expect(m.collectAsync(m.toCollection(throwing(error)))(stream)).rejects.toBe(error);
  expect(stream.destroyed).toBe(true);
});

test.each([
  ['the source', source => source],
  ['a filter that passes nothing', m.through(m.filter(() => false))],
  ['filterAsync', m.filterAsync(async () => false, { concurrency: 2 })],
  ['an inner source', source => m.flatMapAsync(() => m.through(m.drop(1e15))(source))([0])],
  ['mergeAsync', source => m.mergeAsync(m.through(m.drop(1e15))(source))],
])('a timeout ends an endless run with no I/O in %s', async (_, step) => {
  const giveUp = Date.now() + 20_000;
  const source = m.generate(() => Date.now() < giveUp || throwing(error)());
  await expect(
    m.pipe(source, step, m.abortable(AbortSignal.timeout(20)), m.collectAsync(m.counting())),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
});

const streams = {
  'a Node stream': () => {
    const stream = new PassThrough({ objectMode: true });
    stream.write(1);
    return { stream, fail: () => stream.destroy(error), isClosed: () => stream.destroyed };
  },
  'a web stream': () => {
    let [controller, isCancelled] = [undefined, false];
    const stream = new ReadableStream({
      start: c => (controller = c).enqueue(1),
      cancel: () => (isCancelled = true),
    });
    return {
      stream,
      fail: () => ((isCancelled = true), controller.error(error)),
      isClosed: () => isCancelled && !stream.locked,
    };
  },
};

describe.each(Object.entries(streams))('%s', (_, open) => {
  test.each([0, 1])('is closed after take(%i)', async count => {
    const { stream, isClosed } = open();
    expect(
      await m.pipe(stream, m.through(m.map(n => -n)), m.collectAsync(m.take(count), m.counting())),
    ).toBe(count);
    expect(isClosed()).toBe(true);
  });

  test('is closed by an abort while it is silent', async () => {
    const { stream, isClosed } = open();
    const controller = new AbortController();
    const result = m.pipe(
      stream,
      m.mapAsync(n => n),
      m.abortable(controller.signal),
      m.collectAsync(m.toArray()),
    );
    await settle();
    controller.abort(error);
    await expect(result).rejects.toBe(error);
    expect(isClosed()).toBe(true);
  });

  test('passes its error on', async () => {
    const { stream, fail, isClosed } = open();
    const result = m.pipe(stream, m.collectAsync(m.toArray()));
    await settle();
    fail();
    await expect(result).rejects.toBe(error);
    expect(isClosed()).toBe(true);
  });
});

describe('what is taken for a stream', () => {
  const [pipe, destroy] = [() => {}, throwing(new Error('It was taken for a stream'))];

  test.each([{ pipe }, { destroy }])('is not an async iterable that has only %p', async part => {
    const source = tracked([1, 2]);
    expect(await m.collectAsync(m.first())({ ...asAsync(source), ...part })).toEqual(m.some(1));
    expect(source.closed).toBe(1);
  });

  test('is no element that only looks like one, or like a child process', async () => {
    const values = [
      { pipe, destroy },
      { stdio: [null, null] },
      { kill: pipe, stdio: [null, null] },
      null,
    ];
    const results = m.pipe(
      values,
      m.mapAsync(async value => value, { concurrency: 4 }),
    );
    expect(await loopAsync(results)).toEqual(values);
  });

  test.each([{ method: 'GET' }, { httpVersion: '1.1' }])(
    'is destroyed, if it has only the %p of a request',
    async part => {
      const stream = Object.assign(new PassThrough({ objectMode: true }), part);
      stream.write(1);
      await m.collectAsync(m.first())(stream);
      expect(stream.destroyed).toBe(true);
    },
  );
});

test('a web stream stays locked while it is read', async () => {
  const stream = ReadableStream.from([1, 2]);
  const locks = await m.collectAsync(
    m.map(() => stream.locked),
    m.toArray(),
  )(stream);
  expect([...locks, stream.locked]).toEqual([true, true, false]);
});

test('a stream that waits in a lane is closed when the run ends early', async () => {
  const streams = [new PassThrough(), new PassThrough()];
  const results = m.pipe(
    streams,
    m.flatMapAsync(stream => [stream], { concurrency: 2 }),
  );
  const iterator = results[Symbol.asyncIterator]();
  await iterator.next();
  await settle();
  await iterator.return();
  await settle();
  expect(streams.map(stream => stream.destroyed)).toEqual([false, true]);
});

test('a stream that was paused stays paused once it has waited its turn', async () => {
  const streams = [new PassThrough().pause(), new PassThrough().pause()];
  await loopAsync(
    m.pipe(
      streams,
      m.mapAsync(async stream => stream, { concurrency: 2 }),
    ),
  );
  expect(streams.map(stream => stream.readableFlowing)).toEqual([false, false]);
});
