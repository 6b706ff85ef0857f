import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { syncPaths } from '../support/paths.js';
import { asAsync, endless, loop, naturals, never, throwing, tracked } from '../support/sources.js';
import { asyncSteps, syncSteps } from './lazyValues.js';

describe('closing', () => {
  const pipeline = (outer, inner) =>
    m.pipe(
      outer,
      m.flatMap(() => inner),
      m.map(n => n * 2),
      m.take(3),
    );

  test.each([
    ['collected', m.toArray()],
    ['looped over', loop],
    ['compiled', compile(m.toArray())],
  ])('a flatMap into an endless iterable ends when %s, and both are closed once', (_, read) => {
    const [outer, inner] = [endless(), endless()];
    expect(read(pipeline(outer, inner))).toEqual([0, 2, 4]);
    expect([outer.pulled, outer.closed, inner.pulled, inner.closed]).toEqual([1, 1, 3, 1]);
  });

  test.each([
    ['collected', m.toArray()],
    ['looped over', loop],
  ])("when %s, the outer source is closed even if the inner one's return() throws", (_, read) => {
    const [outer, inner] = [endless(), endless({ returnError: new Error('inner') })];
    expect(() => read(pipeline(outer, inner))).toThrow('inner');
    expect([outer.closed, inner.closed]).toEqual([1, 1]);
  });

  test.each([
    ['collected', m.toArray()],
    ['looped over', loop],
  ])('take(0) reads nothing when %s, and closes a generator that is already running', (_, read) => {
    const running = naturals();
    running.next();
    expect(read(m.pipe(running, m.map(throwing('no')), m.sort(), m.take(0)))).toEqual([]);
    expect(running.next().done).toBe(true);
  });

  test.each([
    ['map', m.map(n => n)],
    ['flatMap', m.flatMap(n => [n])],
    ['chunk', m.chunk(2)],
  ])('the iterator of %s is done for good after return(), and closes once', (_, operator) => {
    const source = endless();
    const iterator = operator(source)[Symbol.iterator]();
    iterator.next();
    iterator.return();
    iterator.return();
    expect([iterator.next(), source.closed]).toEqual([{ done: true, value: undefined }, 1]);
  });
});

test('the inputs of zip are closed from the last opened to the first', () => {
  const closed = [];
  function* input(name) {
    try {
      yield* naturals();
    } finally {
      closed.push(name);
    }
  }
  m.first()(m.zip(input('a'), input('b')));
  expect(closed).toEqual(['b', 'a']);
});

test('an input that has ended is not released again when its reader closes', () => {
  let releases = 0;
  const input = m.onClose(() => void releases++)([1]);
  expect([[...m.zip(input, naturals())], releases]).toEqual([[[1, 0]], 1]);
});

test('an error from a source is passed on, and that source gets no return()', () => {
  const source = tracked({ [Symbol.iterator]: () => ({ next: throwing(new Error('broken')) }) });
  expect(() => [
    ...m.pipe(
      source,
      m.tryMap(n => n),
    ),
  ]).toThrow('broken');
  expect(source.closed).toBe(0);
});

const iteratorOf = iterable => iterable[Symbol.iterator]();

// `cache` leaves its source open, and the other two get theirs from a callback.
const withSource = Object.fromEntries(
  Object.entries(syncSteps).filter(([name]) => !['cache', 'defer', 'walk'].includes(name)),
);

describe.each(Object.entries({ ...withSource, concat: { step: () => xs => m.concat(xs, [7]) } }))(
  'where nothing is wanted of %s',
  (_, { step }) => {
    const started = () => {
      const running = naturals();
      running.next();
      return running;
    };

    test.each(Object.entries(syncPaths))('a generator that is running is closed, %s', (_, run) => {
      const running = started();
      expect(run(step(f => f)(running), m.take(0), m.toArray())).toEqual([]);
      expect(running.next().done).toBe(true);
    });

    test('it is closed by a loop, and by return() alone', () => {
      const [looped, returned] = [started(), started()];
      expect([...m.take(0)(step(f => f)(looped))]).toEqual([]);
      iteratorOf(step(f => f)(returned)).return();
      expect([looped.next().done, returned.next().done]).toEqual([true, true]);
    });

    test.each(['next', 'return'])(
      'an iterator that has not begun is done for a %s() from its input',
      method => {
        const seen = [];
        const source = {
          [Symbol.iterator]: () => ({
            next: never,
            return: () => (seen.push(iterator[method]()), {}),
          }),
        };
        const iterator = step(f => f)(source)[Symbol.iterator]();
        expect([iterator.return(), ...seen]).toEqual(
          Array(2).fill({ done: true, value: undefined }),
        );
      },
    );
  },
);

test('an input that a run never reaches is left as it is, for a later run', () => {
  const both = m.concat([1], [2].values());
  expect([m.first()(both), [...both]]).toEqual([m.some(1), [1, 2]]);
});

test.each(Object.entries(syncSteps).filter(([name]) => name !== 'cache'))(
  'using closes the iterator of %s',
  (_, { step }) => {
    const source = tracked([1, 2, 3].values());
    const iterator = iteratorOf(step(f => f)(source));
    expect([iterator[Symbol.dispose](), iterator.next().done]).toEqual([undefined, true]);
    expect(source.closed).toBe(source.opened);
  },
);

test.each(Object.entries(asyncSteps))(
  'await using closes the iterator of %s',
  async (_, { step }) => {
    const source = endless();
    const iterator = step(f => f)(asAsync(source))[Symbol.asyncIterator]();
    await iterator.next();
    expect([await iterator[Symbol.asyncDispose](), source.closed]).toEqual([undefined, 1]);
  },
);
