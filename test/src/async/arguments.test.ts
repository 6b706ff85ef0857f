import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { scratchFolder } from '../../support/files.js';
import { asAsync, loopAsync, throwing } from '../../support/sources.js';

const { write } = scratchFolder();

test.each([undefined, { aborted: false }, new EventTarget()])('%p is no signal', signal => {
  expect(() => m.abortable(signal)).toThrow('abortable: expected an AbortSignal');
});

test.each([null, undefined])('%p is no source', async source => {
  await expect(m.collectAsync(m.toArray())(source)).rejects.toThrow(
    /^collectAsync: expected .*iterable/,
  );
});

test('maxWait may be any delay that a timer can have', async () => {
  for (const maxWait of [0, 2 ** 31 - 1]) {
    expect((await loopAsync(m.chunkAsync(2, { maxWait })([1]))).flat()).toEqual([1]);
  }
  expect(() => m.chunkAsync(2, { maxWait: 2 ** 31 })).toThrow('a maxWait from 0 to 2147483647 ms');
});

test('through refuses a cache within a flow', () => {
  expect(() => m.through(m.flow(m.map(String), m.cache()))).toThrow('other than cache');
});

test('an iterator need not have a return', async () => {
  const source = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }) }) };
  expect(await m.collectAsync(m.take(0), m.toArray())(source)).toEqual([]);
});

test("a later step's error says which line of an inner file was read last", async () => {
  const path = write('a\nb\n');
  const error = new Error('broken');
  const lines = m.pipe(
    asAsync([path]),
    m.flatMapAsync(each => readLines(each)),
  );
  await expect(m.collectAsync(m.drop(1), m.forEach(throwing(error)))(lines)).rejects.toBe(error);
  expect(error.lastLine).toEqual({ path, number: 2 });
});

test('an error before the first inner iterable is passed on as it is', async () => {
  const error = new Error('broken');
  const results = m.pipe(asAsync([1]), m.flatMapAsync(throwing(error)));
  await expect(m.collectAsync(m.toArray())(results)).rejects.toBe(error);
});
