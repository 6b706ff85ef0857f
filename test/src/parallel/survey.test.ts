import { jest } from '@jest/globals';
import * as m from 'millrace';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { survey } from '../../../src/parallel/survey.js';
import { scratchFolder } from '../../support/files.js';
import { expectNoThreadLeft } from '../../support/threads.js';
import { Circle } from './collectors.js';

const { write } = scratchFolder();
const module = new URL('./collectors.js', import.meta.url);
const run = (source, name?, options?) =>
  collectParallel({ module, name, workers: 2, ...options })(source);
const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
beforeEach(() => warn.mockClear());
expectNoThreadLeft();

class Version {
  #number;
  constructor(number) {
    this.#number = number;
  }
  get number() {
    return this.#number;
  }
  get n() {
    return this.#number;
  }
}

test('plain data, built-ins and instances with plain fields lose nothing', () => {
  const cyclic = { circle: new Circle(), list: [] };
  cyclic.list.push(cyclic);
  const values = [
    cyclic,
    new Date(),
    /a/,
    new Map([[{}, new Set([1])]]),
    Buffer.alloc(1),
    new Float64Array(1),
    Object.create(null),
    m.groupingBy(String)([1]),
  ];
  expect(survey(values)).toEqual({ errors: [], loss: undefined });
});

test.each([
  [new Map([[1, new Set([new Version(1)])]]), 'an instance of Version'],
  [new (class Empty {})(), 'an instance of Empty that shows no fields'],
  [
    new (class Stack extends Array {
      peek() {}
    })(),
    'an instance of Stack',
  ],
  [m.groupingBy(n => [n])([1]), 'a Map that has arrays or Dates'],
  [Object.assign(Error(), { retry() {} }), 'an error that holds a function'],
])('a loss is found and named (%#)', (value, loss) => {
  expect(survey([{ value }]).loss).toContain(loss);
});

test('instances with plain fields run on the workers', async () => {
  expect([...(await run([new Circle(), new Circle()], 'threadsUsed'))]).toEqual([false]);
  expect(warn).not.toHaveBeenCalled();
});

test('other instances run on the calling thread, with one warning that names them', async () => {
  const versions = [2, 10, 1].map(n => new Version(n));
  expect(await run(versions, 'getterValues')).toEqual([2, 10, 1]);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/an instance of Version.*use plain data/)],
  ]);
  expect((await run(versions, 'sortedVersions')).map(each => versions.indexOf(each))).toEqual([
    2, 0, 1,
  ]);
});

test('a test of class after top is refused', () =>
  expect(run([new Circle()], 'topCircles')).rejects.toThrow('an instance of Circle'));

test('an error keeps its type, name, fields and inner errors, in a result and when thrown', async () => {
  const [{ left }] = await run([7], 'attempts');
  const thrown = await run([7], 'throwsAggregate').catch(error => error);
  expect([left.name, left.isOnWorker]).toEqual(['BatchError', true]);
  for (const error of [left, thrown]) {
    expect(error).toBeInstanceOf(AggregateError);
    expect([error.message, error.errors[0].name, error.errors[0].n]).toEqual([
      'outer',
      'RangeError',
      7,
    ]);
  }
});

test('threads blame the line that one thread does, and can read past it', async () => {
  const path = write(Buffer.from('aaaa\n\0b\n\xff\n', 'latin1'));
  await expect(run(readLines(path))).rejects.toThrow(/line 2 .*as a crash/);
  expect(await run(readLines(path, { invalid: 'replace' }))).toEqual(['aaaa', '\0b', '\ufffd']);
});

test('an abort is heard though an earlier listener stops it', async () => {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', event => event.stopImmediatePropagation());
  const result = run(new ReadableStream(), 'count', { signal: controller.signal });
  controller.abort('enough');
  await expect(result).rejects.toBe('enough');
});
