import * as m from 'millrace';
import { compile, pipe } from 'millrace/compile';
import { node } from '../../support/project.js';
import { endless } from '../../support/sources.js';
import { eager, generatedBy, upTo } from './generated.js';

test('nothing is generated for small inputs however often, or for a run that stops early', () => {
  const [ten, many] = [upTo(10), upTo(100_000)];
  const texts = generatedBy(() => {
    for (let i = 0; i < 10_000; i++) {
      pipe(
        ten,
        m.filter(n => n > 1),
        m.counting(),
      );
    }
    pipe(
      upTo(5000),
      m.map(n => n + 2),
      m.counting(),
    );
    pipe(
      many,
      m.find(n => n > 500),
    );
  });
  expect(texts).toEqual([]);
});

test.each([
  ['an array', upTo(1000)],
  ['a range', m.range(0, 1000)],
  ['a Set', new Set(upTo(1000))],
  ['an iterator', m.defer(() => upTo(1000).values())],
])('an inline pipeline over %s gets one loop, which serves fresh closures', (label, source) => {
  const above = limit =>
    pipe(
      source,
      m.map(n => ({ [label]: n })),
      m.filterBy(label, n => n >= limit),
      m.counting(),
    );
  const counts = [];
  expect(generatedBy(() => upTo(100).forEach(limit => counts.push(above(limit))))).toHaveLength(1);
  expect(counts).toEqual(upTo(100).map(limit => 1000 - limit));
});

test("no text of the user's becomes source code", () => {
  const key = "secret'];throw 1;//";
  class SecretClass {}
  const rows = Array(5).fill({ [key]: 'secret value' });
  let result;
  const texts = generatedBy(() => {
    result = eager()(
      rows,
      m.exceptTypes(SecretClass),
      m.filterBy(key, 'secret value'),
      m.filterBy(function secretName() {
        return 31337;
      }, m.gte(31337)),
      m.teeing({ [key]: m.counting() }),
    );
  });
  expect([result, texts.length]).toEqual([{ [key]: 5 }, 1]);
  expect(texts[0].replace(/\/\*.*?\*\//, '')).not.toMatch(/secret|31337/i);
});

test('code generation that is forbidden is tried once', () => {
  const run = eager();
  const forbid = () => {
    throw new EvalError('forbidden');
  };
  const results = [];
  const texts = generatedBy(() => {
    results.push(
      run(upTo(9), m.counting()),
      run(new Set(upTo(9)), m.summing()),
      run(upTo(9), m.toSet()).size,
    );
  }, forbid);
  expect([results, texts.length]).toEqual([[9, 36, 9], 1]);
});

describe.each([
  ['pipe', (source, ...steps) => eager()(source, ...steps)],
  ['compile', (source, ...steps) => compile(...steps)(source)],
])('%s', (_, run) => {
  test('runs very long and very wide pipelines', () => {
    const many = make => upTo(1000).map(make);
    expect(run(upTo(3), ...many(() => m.map(n => n + 1)), m.toArray())).toEqual([1000, 1001, 1002]);
    expect(run(upTo(3), ...many(() => m.flatMap(n => [n])), m.toArray())).toEqual([0, 1, 2]);
    expect(run(upTo(3), m.teeing(many(i => m.summing(n => n * i))))).toEqual(many(i => 3 * i));
    expect(run(upTo(9), m.filter(m.or(...many(i => m.equals(i + 7)))), m.toArray())).toEqual([
      7, 8,
    ]);
    const negated = upTo(1000).reduce(test => m.not(test), m.gt(6));
    expect(run(upTo(9), m.filter(negated), m.toArray())).toEqual([7, 8]);
  });

  test('goes on from one span to the next, and stops within one', () => {
    for (const source of [upTo(2000), m.range(0, 2000)]) {
      expect(run(source, m.zipWith(upTo(1500), Math.max), m.summing())).toBe((1499 * 1500) / 2);
    }
    expect(run(m.range(0, Infinity, 0.5), m.find(m.gt(999))).value).toBe(999.5);
  });

  test('sees an array that a callback lengthens', () => {
    const queue = [0, 1];
    expect(
      run(
        queue,
        m.tap(n => n && n < 700 && queue.push(n + 1)),
        m.counting(),
      ),
    ).toBe(701);
  });
});

test('a pipeline can be re-entered from its own callback', () => {
  const run = eager();
  const total = xs =>
    run(
      xs,
      m.distinct(),
      m.summing(x => (Array.isArray(x) ? total(x) : x)),
    );
  expect(total([1, 1, [1, 2, [4, 4, 5], 2], 3])).toBe(16);
});

test('it takes any value and any function, and gives a plain function the lazy view', () => {
  expect([pipe(1), pipe(1, String, Array.of)]).toEqual([1, ['1']]);
  expect(
    pipe(
      endless(),
      m.flow(
        m.map(n => -n),
        ([, second]) => second,
      ),
    ),
  ).toBe(-1);
  expect(() => pipe([], undefined)).toThrow('pipe: expected a function, got undefined');
  expect(() => pipe(7, m.counting())).toThrow('counting: expected an iterable');
});

const script = (code, ...flags) =>
  node([
    ...flags,
    '--input-type=module',
    '--eval',
    `import * as m from 'millrace'; import { pipe } from 'millrace/compile'; ${code}`,
  ]).trim();

test("the cache keeps none of a user's data or closures alive", () => {
  const code = `
    const refs = [];
    function run() {
      const [rows, wanted] = [Array.from({ length: 60_000 }, (_, n) => ({ n })), {}];
      const keep = row => row.n < rows.length;
      class Row {}
      pipe(rows, m.filter(keep), m.rejectBy('n', wanted), m.exceptTypes(Row), m.groupingBy(row => row.n % 2));
      refs.push(...[rows, rows[0], wanted, keep, Row].map(value => new WeakRef(value)));
    }
    for (let i = 0; i < 5; i++) run();
    // V8's own compiler holds a function for as long as it works on it.
    for (let i = 0; i < 50 && refs.some(ref => ref.deref()); i++) {
      await new Promise(resolve => setTimeout(resolve, 20));
      gc();
    }
    console.log(refs.filter(ref => ref.deref()).length);`;
  expect(script(code, '--expose-gc')).toBe('0');
});

test('100,000 pipelines of different shapes run under a 128 MB heap', () => {
  const code = `
    const rows = Array(200).fill({});
    let total = 0;
    for (let i = 0; i < 100_000; i++) {
      total += pipe(rows, m.filterBy('key ' + i, undefined), m.take(40), m.counting());
    }
    console.log(total);`;
  expect(script(code, '--max-old-space-size=128')).toBe('4000000');
});

test('a full cache starts afresh, and a pipeline in use gets its loop again', () => {
  const run = eager();
  const count = key => run([{}, {}], m.filterBy(key, undefined), m.counting());
  expect(generatedBy(() => ['a', 'a'].forEach(count))).toHaveLength(1);
  upTo(1001).forEach(count);
  expect(generatedBy(() => ['a', 'a'].forEach(count))).toHaveLength(1);
});
