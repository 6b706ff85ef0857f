import fc from 'fast-check';
import * as m from 'millrace';
import { foldIn } from '../../src/kernel/fold.js';
import { paths, pipelines } from '../contract/pipelines.js';
import { ascending, half, smallIntegers, third, unwrapped } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { node } from '../support/project.js';
import { endless, naturals, throwing, tracked } from '../support/sources.js';

const onEveryPath = Object.entries(paths);
const stepsOf = (pipeline, f = unwrapped) => pipeline.flatMap(({ steps }) => steps(f));

/** One run of the steps for each key, fed by hand. */
function byHand(numbers, keyOf, steps) {
  const values = [];
  const fold = foldIn(
    m.flow(
      ...steps,
      m.forEach(value => values.push(value)),
    ),
  );
  const states = new Map();
  for (const n of numbers) {
    if (!states.has(keyOf(n))) states.set(keyOf(n), fold.create());
    if (!fold.isDone?.(states.get(keyOf(n)))) fold.add(states.get(keyOf(n)), n);
  }
  states.forEach(state => fold.finish(state));
  return values;
}

test('any steps give what they give for each key alone, when they give it, on every path', () =>
  fc.assert(
    fc.asyncProperty(pipelines, fc.array(smallIntegers), async (pipeline, numbers) => {
      const expected = byHand(numbers, third, stepsOf(pipeline));
      const ofEachKey = [...new Set(numbers.map(third))].flatMap(key =>
        pipeline.reduce(
          (xs, { model }) => model(xs),
          numbers.filter(n => third(n) === key),
        ),
      );
      expect(expected.toSorted(ascending)).toEqual(ofEachKey.toSorted(ascending));
      for (const [path, run] of onEveryPath) {
        const values = await run(
          [m.perKey(third, ...stepsOf(pipeline))],
          numbers.values(),
          Infinity,
        );
        expect({ path, values }).toEqual({ path, values: expected });
      }
    }),
    effort(400),
  ));

test('nested and stopped early, it reads, calls back and closes the same on every path', () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(pipelines, pipelines).map(both => both.map(each => each.slice(0, 3))),
      fc.array(smallIntegers),
      fc.constantFrom(1, 3, 6, Infinity),
      async ([inner, outer], numbers, count) => {
        const traces = {};
        for (const [path, run] of onEveryPath) {
          const source = tracked(numbers);
          let calls = 0;
          const f =
            callback =>
            (...args) => (calls++, callback(...args));
          const step = m.perKey(
            f(third),
            m.perKey(f(half), ...stepsOf(inner, f)),
            ...stepsOf(outer, f),
          );
          const values = await run([step], source, count);
          traces[path] = {
            values,
            calls,
            pulled: source.pulled,
            ends: source.ended + source.closed,
          };
        }
        for (const path in traces) expect([path, traces[path]]).toEqual([path, traces.pushed]);
      },
    ),
    effort(400),
  ));

describe.each(onEveryPath)('%s', (_, run) => {
  test("one key's take does not stop the source, and a later one does", async () => {
    const source = endless();
    const step = m.perKey(n => Math.floor(n / 10), m.take(1));
    expect(await run([step], source, 3)).toEqual([0, 10, 20]);
    expect([source.pulled, source.closed]).toEqual([21, 1]);
  });

  test('an endless flatMap stops at a take, inside or after', async () => {
    const inners = [];
    const forEver = m.flatMap(() => inners[inners.push(endless()) - 1]);
    expect(await run([m.perKey(third, forEver, m.take(2))], [1, 2, 1], Infinity)).toEqual([
      0, 1, 0, 1,
    ]);
    expect(await run([m.perKey(third, forEver)], naturals(), 3)).toEqual([0, 1, 2]);
    expect(inners.map(({ pulled, closed }) => [pulled, closed])).toEqual([
      [2, 1],
      [2, 1],
      [3, 1],
    ]);
  });

  test.each([1, 4, 6])(
    "an error at call %i closes the source and every key's iterators",
    async fatal => {
      const [source, other] = [tracked([0, 1, 2, 3, 4]), endless()];
      let calls = 0;
      const failing = m.map(value => (++calls === fatal ? throwing(new Error('fatal'))() : value));
      const step = m.perKey(
        third,
        m.zipWith(other, n => n),
        m.concatWith([9]),
        failing,
      );
      await expect(async () => run([step], source, Infinity)).rejects.toThrow('fatal');
      expect(source.closed + source.ended).toBe(1);
      expect([other.opened, other.closed]).toEqual(Array(2).fill(Math.min(fatal, 3)));
    },
  );

  test.each([
    ['innerJoin', others => m.innerJoin(others, 'n', 'n', { also: 'n' })],
    ['leftJoin', others => m.leftJoin(others, 'n', 'n')],
    ['groupJoin', others => m.groupJoin(others, 'n', 'n', { count: m.counting() })],
    ['asOfJoin', others => m.asOfJoin(others, 'n', 'n', { also: 'n' })],
    ['intersectionBy', others => m.intersectionBy(others, 'n', 'n')],
    ['a flow', others => m.flow(m.intersectionBy(others, 'n'), m.toArray())],
  ])('%s reads a one-shot input once for all keys', async (_, join) => {
    const rows = [{ n: 1 }, { n: 2 }, { n: 3 }];
    const step = m.perKey('n', m.perKey('n', join(rows.values())));
    expect(await run([step], rows, Infinity)).toEqual([...join(rows)(rows)]);
  });

  test('fullJoin gives each key the others that it did not match', async () => {
    const step = m.perKey(
      third,
      m.fullJoin([1, 2].values(), unwrapped, unwrapped),
      m.map(m.toPlain()),
    );
    expect(await run([step], [1, 2], Infinity)).toEqual([
      [1, 1],
      [2, 2],
      [null, 2],
      [null, 1],
    ]);
  });

  test('a collector and a generator give their results at the end, key by key', async () => {
    function* doubled(own) {
      for (const n of own) yield* [n, n];
    }
    expect(await run([m.perKey(third, m.top(2))], [1, 5, 4, 7, 2], Infinity)).toEqual([7, 4, 5, 2]);
    expect(await run([m.perKey(third, doubled, m.drop(1))], [1, 2, 4], Infinity)).toEqual([
      1, 4, 4, 2,
    ]);
    await expect(async () => run([m.perKey(third, m.first())], [1], 1)).rejects.toThrow(
      /^perKey: expected an iterable/,
    );
  });

  test('keys follow the equality rule', async () => {
    const keys = [null, undefined, new Date(1), [1, 2], NaN, null, new Date(1), [1, 2], NaN];
    expect(await run([m.perKey(key => key, m.take(1))], keys, Infinity)).toEqual([
      null,
      ...keys.slice(2, 5),
    ]);
  });
});

test.each(['millrace', 'millrace/compile'])(
  'ten million rows of a thousand keys fit a heap of 32 MB, with the pipe of %s',
  entry => {
    const script = `
      import * as m from 'millrace';
      import { pipe } from '${entry}';
      console.log(pipe(
        m.range(0, 10_000_000),
        m.map(n => ({ key: n % 1000, n })),
        m.perKey('key', m.attach({ before: m.lag('n'), sum: m.rolling(3, m.summing('n')) })),
        m.filter(row => row.sum === 3 * row.before),
        m.counting(),
      ));`;
    const output = node(['--max-old-space-size=32', '--input-type=module', '--eval', script]);
    expect(Number(output)).toBe(10_000_000 - 2000);
  },
);
