// Plain data crosses a thread. Anything else gives one thread's result all the same, with one warning.
import { jest } from '@jest/globals';
import * as m from 'millrace';
import { collectParallel } from 'millrace/parallel';
import { asAsync } from '../../support/sources.js';
import { expectNoThreadLeft } from '../../support/threads.js';
import * as collectors from './collectors.js';
import { reading } from './fixtures/portables.js';

const { Circle, OPEN } = collectors;
const module = new URL('./collectors.js', import.meta.url);
const run = (source, name?) => collectParallel({ module, name, workers: 2 })(source);
const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
const expectWarning = obstacle =>
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(`^collectParallel: ${obstacle}.* cannot cross a thread`)],
  ]);
beforeEach(() => warn.mockClear());
expectNoThreadLeft();

const numbers = [...m.range(0, 40)];
const nested = depth => Array.from({ length: depth }).reduce(inner => ({ inner }), {});

test('plain data runs on the workers, with no warning', async () => {
  const values = [
    { color: '#fff', at: new Date(0), tags: new Set(['a']) },
    Buffer.of(1),
    nested(400),
  ];
  for (const source of [values, values.values()]) {
    expect([...(await run(source, 'threadsUsed'))]).toEqual([false]);
  }
  expect(await run(numbers, 'byRecord').then(map => map.get({ tags: [new Date(0)], odd: 1 }))).toBe(
    20,
  );
  expect(
    await run(
      numbers.map(n => ({ odd: n % 2 })),
      'distinctCount',
    ),
  ).toBe(2);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['circles', [new Circle(), 1, new Circle()], 'an instance of Circle'],
  ['circlesByCallback', [new Circle(), 1, new Circle()], 'an instance of Circle'],
  ['isOpen', [{ ...OPEN }, OPEN], 'an instance of Circle'],
  ['distinctCount', [OPEN, ...numbers, OPEN, new Circle()], 'an instance of Circle'],
  ['bufferKinds', [{ bytes: Buffer.of(1), file: new Blob([]) }], 'an instance of Blob'],
  ['count', [1, () => {}], 'a function'],
  ['count', [nested(20_000)], 'data that has a cycle or is nested'],
  ['byObject', numbers, 'an instance of Circle'],
  ['byArrayOfObjects', numbers, 'an instance of Circle'],
  ['setOfObjects', numbers, 'an instance of Circle'],
  ['distinctObjects', numbers, 'an instance of Circle'],
  ['takenThenDistinct', numbers, 'an instance of Circle'],
  ['takenThenCircles', numbers, 'an instance of Circle'],
  ['attempts', ['1', '{', '2'], 'an instance of SyntaxError'],
])("%s gives one thread's result (%#)", async (name, values, obstacle) => {
  for (const source of [values, values.values()]) {
    warn.mockClear();
    expect(await run(source, name)).toEqual(collectors[name](values));
    expectWarning(obstacle);
  }
});

test('so does a Proxy', async () => {
  expect(await run([new Proxy({ n: 2 }, {})], 'sumOfN')).toBe(2);
  expectWarning('a Proxy');
});

test('an instance that is made and dropped on a worker is no obstacle', async () => {
  expect([await run(numbers, 'ownCircles'), warn.mock.calls]).toEqual([40, []]);
});

test('a SharedArrayBuffer stays shared', async () => {
  const buffer = new SharedArrayBuffer(1);
  expect([await run([buffer], 'marksShared'), new Uint8Array(buffer)[0]]).toEqual([1, 7]);
});

test('a Map that is an element keeps its identity as a key', async () => {
  const tags = new Map();
  expect(await run(numbers.map(() => tags).values(), 'distinctCount')).toBe(1);
});

describe('a generator that reuses one object', () => {
  function* reusing(row) {
    for (const n of numbers) yield Object.assign(row, { n });
  }

  test.each([
    ['a record', () => reusing({})],
    ['an instance', () => reusing(new Circle())],
    ['an instance, and is async', () => asAsync(reusing(new Circle()))],
  ])('gives the right sum for %s', async (_, source) => {
    expect(await run(source(), 'sumOfN')).toBe(780);
  });

  test('gives it when the partition comes back to the calling thread too', async () => {
    const row = { tags: new Map() };
    const byTags = await run(reusing(row), 'sumByObject');
    expect([...byTags.values()]).toEqual([780]);
  });
});

describe("portable's arguments", () => {
  class Settings {
    get limit() {
      return 5;
    }
  }
  const onThreads = collector => collectParallel(collector, { workers: 2 })([1, 2]);

  test.each([
    [new Settings(), 'limit', 5, 'an instance of Settings'],
    [new URL('https://example.com/a'), 'pathname', '/a', 'an instance of URL'],
    [m.groupingBy(n => [n])([1]), 'size', 1, 'a key that is compared by identity'],
  ])('are used as they are if they are not plain (%#)', async (settings, name, value, obstacle) => {
    expect(reading(settings, name)([1])).toEqual([value]);
    expect(await onThreads(reading(settings, name))).toEqual([value, value]);
    expectWarning(obstacle);
  });

  test('give the same on threads as on one after a change', async () => {
    const settings = { limit: 1 };
    const collector = reading(settings, 'limit');
    settings.limit = 2;
    expect([collector([1, 2]), await onThreads(collector)]).toEqual([
      [2, 2],
      [2, 2],
    ]);
    expectWarning('an argument that was changed');
  });
});

describe('a column that holds one of two objects', () => {
  const rowsOf = pair => numbers.map(at => ({ at, k: pair[at % 2] }));

  test.each(['groupsOfK', 'sortedThenGroups', 'collectedThenGroups'])(
    'makes two groups in %s',
    async name => {
      expect(await run(rowsOf([/a/, /b/]), name)).toEqual([20, 20]);
      expect(warn).not.toHaveBeenCalled();
      for (const Type of [Map, Set, ArrayBuffer]) {
        warn.mockClear();
        expect(await run(rowsOf([new Type(), new Type()]), name)).toEqual([20, 20]);
        expectWarning('a key that is compared by identity');
      }
    },
  );

  test.each([
    ['ownMapsSortedThenGroups', [20, 20]],
    ['sortedThenIdentities', 2],
    ['collectedThenIdentities', 2],
  ])('keeps them apart in %s', async (name, expected) => {
    expect(await run(rowsOf([{}, {}]), name)).toEqual(expected);
    expectWarning('a key that is compared by identity');
  });
});
