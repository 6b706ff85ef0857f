import fc from 'fast-check';
import * as m from 'millrace';
import { foldIn } from '../../src/kernel/foldMarks.js';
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
      // The steps that wait for later elements keep the order of the source, which the next test checks.
      const expected = pipeline.some(({ name }) =>
        /^(attach|lead|rank|.*Rank|rowNumber|ntile)$/.test(name),
      )
        ? [...m.perKey(third, ...stepsOf(pipeline))(numbers)]
        : byHand(numbers, third, stepsOf(pipeline));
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

const WINDOWS = {
  rank: [m.rank('n'), (own, { n }) => 1 + own.filter(row => row.n < n).length],
  lead: [m.lead('n', 2), (own, row) => own[own.indexOf(row) + 2]?.n],
  lag: [m.lag('n'), (own, row) => own[own.indexOf(row) - 1]?.n],
  count: [m.counting(), own => own.length],
};

/** Steps that keep the order of the rows. A model is given all the rows, and the names of the keys. */
const { orderly } = fc.letrec(tie => ({
  orderly: fc.array(
    fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('rank', 'lead', 'lag', 'count', 'take', 'filter', 'double'),
      fc.tuple(fc.constantFrom('b', 'c'), tie('orderly')),
    ),
    { maxLength: 3 },
  ),
}));
function built(spec, name) {
  if (Array.isArray(spec)) {
    const inner = spec[1].map((each, i) => built(each, `${name}.${i}`));
    return {
      step: m.perKey(spec[0], ...inner.map(({ step }) => step)),
      model: (all, keys) => inner.reduce((rows, { model }) => model(rows, [...keys, spec[0]]), all),
    };
  }
  const own = (all, keys, row) => all.filter(other => keys.every(key => other[key] === row[key]));
  const twice = row => [{ ...row }, { ...row }];
  if (spec === 'double') return { step: m.flatMap(twice), model: all => all.flatMap(twice) };
  if (spec === 'filter') {
    return { step: m.rejectBy('n', 1), model: all => all.filter(row => row.n !== 1) };
  }
  if (spec === 'take') {
    return {
      step: m.take(3),
      model: (all, keys) => all.filter(row => own(all, keys, row).indexOf(row) < 3),
    };
  }
  const [column, valueOf] = WINDOWS[spec];
  return {
    step: m.attach({ [name]: column }),
    model: (all, keys) => all.map(row => ({ ...row, [name]: valueOf(own(all, keys, row), row) })),
  };
}

test('attach keeps the order of the source, however it is nested or followed', () => {
  const rows = fc.array(fc.record({ a: fc.nat(2), b: fc.nat(1), c: fc.nat(1), n: fc.nat(3) }), {
    maxLength: 16,
    size: 'max',
  });
  return fc.assert(
    fc.asyncProperty(orderly, rows, async (specs, all) => {
      const { step, model } = built(['a', specs], 'v');
      for (const [path, run] of onEveryPath) {
        expect([path, await run([step], all, Infinity)]).toEqual([path, model(all, [])]);
      }
    }),
    effort(300),
  );
});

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

  const rows = [9, 8, 1].map((v, i) => ({ k: 'aba'[i], v }));
  const placed = m.attach({ place: m.rank(m.desc('v')) });

  test.each([
    ['attach alone', [placed], [9, 8, 1]],
    ['a sort before it', [m.sortBy('v'), placed], [1, 9, 8]],
    ['a sort after it', [placed, m.sortBy('v')], [1, 9, 8]],
    ['a collector around it', [m.flow(placed, m.toArray())], [9, 1, 8]],
  ])(
    'rows come key by key only after a step that reorders them: %s',
    async (_, steps, expected) => {
      expect(await run([m.perKey('k', ...steps), m.map(row => row.v)], rows, 9)).toEqual(expected);
    },
  );

  test('with lead, a row waits only until its key comes again', async () => {
    const source = endless();
    const values = await run([m.perKey(third, m.lead(unwrapped)), m.keys()], source, 4);
    expect([values, source.pulled, source.closed]).toEqual([[0, 1, 2, 3], 7, 1]);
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
