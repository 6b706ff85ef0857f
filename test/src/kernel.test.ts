import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { endless, loop, naturals, throwing, tracked } from '../support/sources.js';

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

describe('a one-shot source', () => {
  test('cannot be read twice through two views that share it', () => {
    const base = m.pipe(
      [1, 2].values(),
      m.map(n => n),
    );
    m.pipe(base, m.first());
    expect(() => [...m.pipe(base, m.take(1))]).toThrow(/^map: .*cache.*defer/);
  });

  test('is known also behind an iterable that hands out the same iterator', () => {
    const iterator = [1].values();
    const view = m.pipe({ [Symbol.iterator]: () => iterator }, m.take(5));
    expect([...view]).toEqual([1]);
    expect(() => [...view]).toThrow(/cache.*defer/);
  });
});

describe('sources', () => {
  test.each([
    [new Float64Array([1, 2]), [1, 2]],
    ['a😀', ['a', '😀']],
    [new Map([[1, 2]]), [[1, 2]]],
    [Array(2), [undefined, undefined]],
  ])('%p is read as its iterator reads it', (source, expected) => {
    expect(m.pipe(source, m.take(9), m.toArray())).toEqual(expected);
    expect(compile(m.toArray())(source)).toEqual(expected);
  });

  test('a view sees later changes to its array', () => {
    const array = [1];
    const view = m.pipe(
      array,
      m.map(n => -n),
    );
    array.push(2);
    expect([...view]).toEqual([-1, -2]);
  });
});

describe("fp-ts's values", () => {
  test("Options and Eithers are the real fp-ts's", () => {
    expect(m.pipe([null], m.first())).toStrictEqual(O.some(null));
    expect(m.pipe([undefined], m.last())).toStrictEqual(O.some(undefined));
    expect(m.pipe([], m.first())).toStrictEqual(O.none);
    expect([...m.tryMap(n => n || throwing('no')())([1, 0])]).toStrictEqual([
      E.right(1),
      E.left('no'),
    ]);
  });

  test('what is no Option or Either is refused, not skipped', () => {
    expect(() =>
      m.pipe(
        [1],
        m.filterMap(() => undefined),
        m.toArray(),
      ),
    ).toThrow('filterMap: expected an Option, got undefined');
    expect(() => m.pipe([null], m.separating())).toThrow(
      'separating: expected an Either, got null',
    );
  });
});

test('a step can be re-entered from its own callback', () => {
  const depth = m.flow(
    m.distinct(),
    m.summing(x => (Array.isArray(x) ? depth(x) : x)),
  );
  expect(depth([1, 1, [1, 2, 2], 3])).toBe(7);
});

test('an error shows a value without running its code', () => {
  expect(() => m.take('3')).toThrow('take: expected a whole number >= 0, got "3"');
  expect(() => m.map(Object.create(null))).toThrow('map: expected a function, got [object Object]');
  expect(() => m.map(Symbol('s'))).toThrow('got Symbol(s)');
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
