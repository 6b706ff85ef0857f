import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { effort } from '../support/effort.js';
import {
  asAsync,
  endless,
  failingAfter,
  loop,
  loopAsync,
  throwing,
  tracked,
} from '../support/sources.js';

const never = throwing(new Error('This should not have run'));

/** The values of a pipeline, which must be the same pulled and pushed. */
function run(source, ...steps) {
  const values = [...m.pipe(source, ...steps)];
  expect(m.pipe(source, ...steps, m.toArray())).toEqual(values);
  return values;
}

test('every count and size matches its model', () => {
  const counts = fc.oneof(fc.nat(12), fc.constant(Infinity));
  const sizes = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(1, 2, 3, null, undefined)),
      counts,
      sizes,
      sizes,
      (xs, n, size, step) => {
        const cut = Math.max(0, xs.length - n);
        const windows = every => xs.flatMap((_, i) => (i % every ? [] : [xs.slice(i, i + size)]));
        expect([run(xs, m.take(n)), run(xs, m.drop(n))]).toEqual([xs.slice(0, n), xs.slice(n)]);
        expect([run(xs, m.dropLast(n)), run(xs, m.takeLast(n))]).toEqual([
          xs.slice(0, cut),
          xs.slice(cut),
        ]);
        expect(run(xs, m.chunk(size))).toEqual(windows(size));
        expect(run(xs, m.windowed(size, step))).toEqual(
          windows(step).filter(window => window.length === size),
        );
      },
    ),
    effort(300),
  );
});

test.each([
  ['takeLast(0)', m.takeLast(0)],
  ['drop(Infinity)', m.drop(Infinity)],
  ['dropLast(Infinity)', m.dropLast(Infinity)],
])('%s reads nothing', (_, operator) => {
  const source = endless();
  expect([run(source, operator), source.pulled]).toEqual([[], 0]);
});

test('a window is fresh: changing one spoils no other', () => {
  expect(
    run(
      [1, 2, 3],
      m.windowed(2),
      m.map(window => window.splice(0)),
    ),
  ).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test('a flatten after take(1) does not cancel the take', () => {
  expect(run([[1, 2], [3]], m.take(1), m.flatten())).toEqual([1, 2]);
});

test('a buffer is flushed after an earlier step stops, but not after a later one has', () => {
  expect(run(endless(), m.take(3), m.chunk(2))).toEqual([[0, 1], [2]]);
  expect(
    run(
      [1, 2],
      m.groupAdjacent(() => false),
      m.take(1),
    ),
  ).toEqual([[1]]);
  expect(
    run(
      [1],
      m.gather({ create: () => ({}), add: (_, n, emit) => emit(n), finish: never }),
      m.take(1),
    ),
  ).toEqual([1]);
  expect(
    m.pipe([1], m.teeing([m.flow(m.concatWith(m.defer(never)), m.take(1), m.toArray())])),
  ).toEqual([[1]]);
});

test('concatWith stays lazy in an endless iterable, also async', async () => {
  const other = endless();
  expect(await loopAsync(m.through(m.concatWith(other))(asAsync([9])), 3)).toEqual([9, 0, 1]);
  expect([other.pulled, other.closed]).toEqual([2, 1]);
});

test.each([
  ['flatMap', m.flatMap(() => 'ab'), [1], 'spread a string'],
  ['flatMap', m.flatMap(n => n), [1], 'an iterable'],
  ['flatten', m.flatten(), ['ab'], 'spread a string'],
  ['flatMapValues', m.flatMapValues(v => v), [[1, 'ab']], 'spread a string'],
  ['bind', m.bind('b', () => 'ab'), [{}], 'spread a string'],
  ['bind', m.bind('b', () => [1]), [{ b: 1 }], 'a record without "b"'],
  ['bind', m.bind('b', () => [1]), [null], 'a record'],
  ['keys', m.keys(), ['ab'], 'pair'],
  ['swap', m.swap(), [[1, 2, 3]], 'pair'],
])('%s refuses a bad element (%#)', async (name, operator, source, cause) => {
  const message = new RegExp(`^${name}: .*${cause}`);
  expect(() => [...operator(source)]).toThrow(message);
  expect(() => m.toArray()(operator(source))).toThrow(message);
  await expect(loopAsync(m.through(operator)(source))).rejects.toThrow(message);
});

test('an emit after the callback has returned is an error, not a lost value', () => {
  let late;
  run(
    [1],
    m.mapMulti((_, emit) => (late = emit)),
  );
  expect(() => late(2)).toThrow('mapMulti: expected emit to be called before the callback returns');
});

test('gather needs only create and add, and can be done before it starts', () => {
  const recipe = { create: () => ({}), add: (_, n, emit) => emit(-n) };
  expect(run([1], m.gather(recipe))).toEqual([-1]);
  expect(
    run(
      m.generate(never),
      m.gather({ ...recipe, isDone: () => true, finish: (_, emit) => emit('end') }),
    ),
  ).toEqual(['end']);
});

test("tryMap catches only its own function's errors", () => {
  expect(() =>
    m.pipe(
      [1],
      m.tryMap(n => n),
      m.forEach(never),
    ),
  ).toThrow('should not have run');
});

test.each([
  ['differenceBy', others => m.differenceBy(others, n => n)],
  [
    'leftJoin',
    others =>
      m.leftJoin(
        others,
        n => n,
        n => n,
      ),
  ],
])('%s reads the others once a run, and only if there is an element', (name, build) => {
  const others = tracked([1, 2]);
  loop(build(others)([]));
  loop(build(others)([1, 2, 3]));
  expect([others.opened, others.pulled]).toEqual([1, 2]);
  expect(() => run([1], build([1].values()))).toThrow(new RegExp(`^${name}: .*cache`));
});

describe('zipWith closes the other input', () => {
  const error = new Error('broken');
  const within = wrap => (zip, source) => m.pipe(source, wrap(m.flow(m.take(9), zip, m.toArray())));
  const paths = {
    pushed: (zip, source) => m.pipe(source, zip, m.toArray()),
    pulled: (zip, source) => [...zip(source)],
    compiled: within(compile),
    'in a group': within(collector => m.groupingBy(n => n % 2, collector)),
    'in a tee': within(collector =>
      m.teeing([m.counting(), m.flow(m.chunk(1), m.flatten(), collector), collector]),
    ),
    through: (zip, source) => loopAsync(m.through(zip)(asAsync(source))),
    collectAsync: (zip, source) => m.collectAsync(zip, m.toArray())(asAsync(source)),
  };

  test.each(Object.entries(paths))(
    '%s, when the source ends or fails, or the function throws',
    async (_, read) => {
      const other = endless();
      await read(
        m.zipWith(other, n => n),
        [1, 2],
      );
      await expect(async () =>
        read(
          m.zipWith(other, n => n),
          failingAfter([1, 2], error),
        ),
      ).rejects.toBe(error);
      await expect(async () => read(m.zipWith(other, throwing(error)), [1, 2])).rejects.toBe(error);
      expect(other.opened).toBeGreaterThanOrEqual(3);
      expect(other.closed).toBe(other.opened);
    },
  );

  test('on an early exit', () => {
    const other = endless();
    run(
      endless(),
      m.zipWith(other, n => n),
      m.take(2),
    );
    expect([other.pulled, other.closed]).toEqual([4, 2]);
  });
});

describe('cache', () => {
  test('reads its source once, on demand, for interleaved readers, and leaves it open', () => {
    const source = endless();
    const cached = m.pipe(source, m.cache());
    expect(source.opened).toBe(0);
    expect(loop(m.zip(cached, m.drop(1)(cached)), 2)).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect(loop(cached, 4)).toEqual([0, 1, 2, 3]);
    expect([source.opened, source.pulled, source.closed]).toEqual([1, 4, 0]);
  });

  test("replays its source's error to each reader that gets that far", () => {
    const cached = m.pipe(failingAfter([1], new Error('broken')), m.cache());
    expect(() => [...cached]).toThrow('broken');
    expect(() => [...cached]).toThrow('broken');
    expect(loop(cached, 1)).toEqual([1]);
  });
});
