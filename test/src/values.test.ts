// Inputs that are easy to get wrong, and must not give a wrong result in silence.
import fc from 'fast-check';
import * as m from 'millrace';
import { allPaths, syncPaths } from '../support/paths.js';
import { node } from '../support/project.js';
import { tracked } from '../support/sources.js';

test('approxQuantile interpolates', () => {
  expect(m.approxQuantile(0.99)([1, 100]).value).toBeCloseTo(99.01);
});

test('a range of decimals has the elements that it would have on paper', () => {
  const tenths = fc.integer({ min: -500, max: 500 });
  fc.assert(
    fc.property(
      tenths,
      fc.nat(40),
      tenths.filter(Boolean),
      fc.nat(1),
      (start, count, step, more) => {
        const end = (10 * (start + count * step) + more * Math.sign(step)) / 100;
        for (const run of Object.values(syncPaths)) {
          expect(run(m.range(start / 10, end, step / 10), m.counting())).toBe(count + more);
        }
      },
    ),
    { examples: [[0, 3, 3, 0]] },
  );
  expect([...m.range(2 ** 53 - 3, 2 ** 53, 2)]).toHaveLength(2);
});

test('mergeSorted refuses an input that is not sorted, and closes the others', () => {
  const other = tracked([2, 5]);
  expect(() => [...m.mergeSorted([[3, 1], other])]).toThrow(
    new RangeError('mergeSorted: input 0 is not sorted: 1 comes after 3'),
  );
  expect(other.closed).toBe(1);
});

test.each([
  ['isIn', () => m.isIn('SFO')],
  ['concatWith', () => m.concatWith('ab')],
  ['concat', () => m.concat([], 'ab')],
  ['preferring', () => m.preferring('code', 'SFO')],
  ['groupingBy', () => m.groupingBy('code', m.counting(), { keys: 'SFO' })],
])('%s does not take a string for its letters', (name, build) => {
  expect(build).toThrow(`${name}: expected a list`);
});

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  test.each([
    ['distinctBy', key => m.distinctBy(key)],
    ['groupingBy', key => m.groupingBy(['x', key])],
    ['aggregateBy', key => m.aggregateBy(key, {})],
    ['perKey', key => m.perKey(key, m.take(1))],
    ['toMap', key => m.toMap(key, { keep: 'last' })],
    ['countingDistinct', key => m.teeing([m.countingDistinct(key)])],
    ['innerJoin', key => m.innerJoin([], key, key)],
  ])('%s takes no inherited method for a key', async (name, step) => {
    await expect(async () =>
      run([new Date(1), new Date(2)], step('getTime'), m.toArray()),
    ).rejects.toThrow(`${name}: "getTime" is a method`);
    expect(await run([{ getTime: Date.now }], step('getTime'), m.toArray())).toBeInstanceOf(Array);
    expect(await run([new Date()], step('constructor'), m.toArray())).toBeInstanceOf(Array);
  });

  test.each([
    [Int32Array, 1767225600000],
    [Uint8Array, -1],
    [Int8Array, NaN],
    [BigUint64Array, -1n],
  ])('%p has no room for %p', async (Type, value) => {
    await expect(async () => run([value], m.toTypedArray(Type))).rejects.toThrow(RangeError);
  });
});

test('a typed array may drop a fraction, clamp or round, as its type says', () => {
  const stored = [Int8Array, Uint8ClampedArray, Float32Array].map(
    Type => m.toTypedArray(Type)([-1.5])[0],
  );
  expect(stored).toEqual([-1, 0, -1.5]);
});

test.each([
  ['chunk', [2]],
  ['flatMap', [Array.of]],
  ['lag', ['n', 1]],
  ['rolling', [2, m.counting()]],
  ['summing', ['n']],
  ['groupJoin', [[], 'a', 'a', {}]],
])('%s refuses options that it would ignore', (name, args) => {
  expect(() => m[name](...args, { partal: false })).toThrow(`${name}: expected no argument`);
});

test('more keys than a Map can hold are an error that names the step and the limit', () => {
  const script = `
    import * as m from 'millrace';
    for (const step of [m.flow(m.distinct(), m.counting()), m.toMap(n => n)]) {
      try { step(m.range(0, 2 ** 24 + 1)); } catch (error) { console.log(error.message); }
    }`;
  expect(node(['--input-type=module', '--eval', script])).toMatch(
    /^distinct: there are more than 16,777,216 .*\ntoMap: there are more/,
  );
});

test.each(['server', 'index'])(
  'large keys take little memory in dist/%s.js, and only distinct keys count towards the limit',
  build => {
    const script = `
    import * as m from './dist/${build}.js';
    const count = keys => m.pipe(keys, m.distinct(), m.counting());
    const shared = [...m.range(0, 20_000)];
    const rows = m.pipe(m.range(0, 10_000), m.map(id => ({ id, shared })));
    const few = [count(rows), m.toSet()(rows).size, count([Buffer.alloc(2e8)])];
    console.log(few.join(), process.memoryUsage().heapUsed < 1e8);
    console.log(count(m.pipe(m.range(0, 1_700_000), m.map(n => Array.from('0123456789', i => n + i / 16 + 0.01)))));`;
    expect(node(['--input-type=module', '--eval', script])).toBe('10000,10000,1 true\n1700000\n');
  },
);

test.each(Object.entries(allPaths))(
  'a test of a name takes no inherited method for its value, %s',
  async (_, run) => {
    const steps = {
      filterBy: m.filterBy,
      rejectBy: m.rejectBy,
      where: (...args) => m.filter(m.where(...args)),
    };
    for (const [name, step] of Object.entries(steps)) {
      const count = rows => run(rows, step('getTime', m.isTruthy), m.counting());
      await expect(async () => count([new Date(), new Date()])).rejects.toThrow(
        `${name}: "getTime" is a method`,
      );
      expect(await count([{ getTime: Date.now }, {}])).toBe(1);
    }
  },
);
