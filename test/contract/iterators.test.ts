// The protocol that ECMAScript gives its iterator helpers, for every lazy value.
import * as m from 'millrace';
import { asAsync, endless, loop, loopAsync, throwing, tracked } from '../support/sources.js';
import { asyncSteps, seededSources, syncSteps } from './lazyValues.js';
import { unwrapped } from './vocabulary.js';

const NUMBERS = [2, 4, 1, 3, 2, 6, 0, 5];
const error = new Error('broken');
const iteratorOf = iterable => iterable[Symbol.iterator]();

/** A source whose `next`, `done` and `value` are getters that count their reads. */
function watched(elements, symbol, read = unwrapped) {
  const counts = { opened: 0, next: 0, closed: 0 };
  const results = [];
  const open = () => {
    let index = 0;
    counts.opened++;
    const next = () => {
      const [at, reads] = [index++, { done: 0, value: 0 }];
      const result = {
        get done() {
          return (reads.done++, at >= elements.length);
        },
        get value() {
          return (reads.value++, read(elements[at]));
        },
      };
      results.push({ result, reads, isDone: at >= elements.length });
      return result;
    };
    return {
      get next() {
        return (counts.next++, next);
      },
      return: () => (counts.closed++, {}),
    };
  };
  return { source: { [symbol]: open }, counts, results };
}

describe.each([
  { steps: syncSteps, symbol: Symbol.iterator, read: loop, lift: unwrapped },
  { steps: asyncSteps, symbol: Symbol.asyncIterator, read: loopAsync, lift: asAsync },
])('$symbol', ({ steps, symbol, read, lift }) => {
  describe.each(Object.entries(steps))('%s', (_, { step, element = unwrapped }) => {
    const elements = NUMBERS.map(element);
    const over = source => step(unwrapped)(source);
    const attempt = async source => read(over(source), 50);

    test('has an iterator that is iterable, and goes on where it was', async () => {
      const iterator = over(lift(elements))[symbol]();
      const { value } = await iterator.next();
      expect([value, ...(await read(iterator, 49))]).toEqual(await attempt(lift(elements)));
    });

    test('reads next, done and value once, and gives results of its own', async () => {
      const { source, counts, results } = watched(elements, symbol);
      const iterator = over(source)[symbol]();
      const given = [];
      while (given.length < 30) given.push(await iterator.next());
      given.push(await iterator.return(), await iterator.return());
      expect(counts.next).toBe(counts.opened);
      expect(results.map(({ reads }) => reads)).toEqual(
        results.map(({ isDone }) => ({ done: 1, value: isDone ? 0 : 1 })),
      );
      expect(new Set([...given, ...results.map(({ result }) => result)]).size).toBe(
        given.length + results.length,
      );
    });

    test('does not read a source again once it has ended', async () => {
      const { source, counts, results } = watched(elements, symbol);
      const iterator = over(source)[symbol]();
      for (let i = 0; i < 30; i++) await iterator.next();
      expect(results.filter(({ isDone }) => isDone).length).toBeLessThanOrEqual(counts.opened);
    });

    test('does not close a source whose value has thrown', async () => {
      const { source, counts } = watched(elements, symbol, throwing(error));
      await expect(attempt(source)).rejects.toBe(error);
      expect(counts.closed).toBe(0);
    });

    test.each([
      ['is null', null],
      ['has no next', {}],
      ['gives a number', { next: () => 7 }],
      ['gives null', { next: () => null }],
    ])('refuses an iterator that %s', async (_, iterator) => {
      await expect(attempt({ [symbol]: () => iterator })).rejects.toThrow(TypeError);
    });
  });
});

describe.each(Object.entries(syncSteps))('a callback before %s', (_, { step }) => {
  test.each(['next', 'return'])('cannot call %s() on its own iterator', method => {
    const source = tracked(NUMBERS);
    const iterator = iteratorOf(
      m.pipe(
        source,
        m.map(() => iterator[method]()),
        step(unwrapped),
      ),
    );
    expect(() => loop(iterator, 50)).toThrow(TypeError('next: already running'));
    expect([source.closed, iterator.next().done]).toEqual([1, true]);
  });
});

test.each(['iterate', 'generate', 'unfold'])('the callback of %s cannot re-enter it', name => {
  const iterator = seededSources[name](1, () => () => iterator.next())[Symbol.iterator]();
  expect(() => loop(iterator, 3)).toThrow(TypeError('next: already running'));
});

test('a callback that catches the refusal leaves the run as it was', () => {
  const iterator = iteratorOf(
    m.map(n => {
      expect(() => iterator.return()).toThrow(TypeError);
      return n;
    })([1, 2]),
  );
  expect([...iterator]).toEqual([1, 2]);
});

describe.each([
  ['for…of', (operator, source) => operator(source)[Symbol.iterator]()],
  ['for await', (operator, source) => m.through(operator)(asAsync(source))[Symbol.asyncIterator]()],
])('in %s', (_, iterate) => {
  const stoppers = {
    take: [2, m.take(2)],
    'take(0)': [0, m.take(0)],
    takeUntil: [2, m.takeUntil(n => n === 1)],
    'take, then more steps': [1, m.flow(m.take(2), m.map(String), m.chunk(2))],
    'take, then flatMap': [
      2,
      m.flow(
        m.take(1),
        m.flatMap(n => [n, n]),
      ),
    ],
    'flatMap, then take': [
      1,
      m.flow(
        m.flatMap(n => [n, n]),
        m.take(1),
      ),
    ],
    gather: [
      1,
      m.gather({
        create: () => [],
        add: (seen, n, emit) => emit(seen.push(n)),
        isDone: seen => seen.length,
      }),
    ],
  };

  describe.each(Object.entries(stoppers))('%s', (_, [count, operator]) => {
    test.each(['next', 'return'])(
      'leaves its source open for the last value, until %s()',
      async method => {
        const source = endless();
        const iterator = iterate(operator, source);
        for (let i = 0; i < count; i++) expect((await iterator.next()).done).toBe(false);
        const { pulled, closed } = source;
        expect([closed, (await iterator[method]()).done]).toEqual([0, true]);
        expect([source.closed, source.pulled]).toEqual([1, pulled]);
      },
    );
  });
});

describe('the iterator of a source', () => {
  const over = iterator => m.map(String)({ [Symbol.iterator]: () => iterator });
  const next = () => ({ done: false, value: 1 });

  test.each([undefined, null])('may have %s for its return', method => {
    expect(loop(over({ next, return: method }), 2)).toEqual(['1', '1']);
  });

  test.each(['next', 'return'])('is refused when its %s gives no object', method => {
    expect(() => loop(over({ next, [method]: () => 7 }), 2)).toThrow(
      new RegExp(`^${method}: expected an object from the iterator`),
    );
  });
});

test('the other input of zipWith, and an inner iterable, keep the protocol too', () => {
  for (const build of [xs => m.zipWith(xs, Math.max)(NUMBERS), xs => m.flatMap(() => xs)([1])]) {
    for (const run of [loop, m.toArray()]) {
      const { source, counts } = watched(NUMBERS, Symbol.iterator);
      expect([run(build(source)).length, counts.next]).toEqual([NUMBERS.length, 1]);
      expect(() => run(build({ [Symbol.iterator]: () => ({ next: () => 7 }) }))).toThrow(TypeError);
    }
  }
});

// These have the source as an inner iterable or a list, where a string is refused.
test.each(Object.entries(syncSteps).filter(([name]) => name !== 'walk' && name !== 'concat'))(
  '%s reads an empty string as it does an empty array',
  (_, row) => {
    expect([...row.step(f => f)('')]).toEqual([...row.step(f => f)([])]);
  },
);
