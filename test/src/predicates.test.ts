import fc from 'fast-check';
import * as O from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { throwing, tracked } from '../support/sources.js';

const never = throwing(new Error('This should not have run'));

test.each([
  ['numbers and bigints', fc.oneof(fc.integer({ min: -3, max: 3 }), fc.bigInt(-3n, 3n))],
  ['strings', fc.string({ maxLength: 1 })],
  ['Dates', fc.nat(4).map(time => new Date(time))],
])('comparisons of %s agree with the operators, and are false for what is missing', (_, values) => {
  fc.assert(
    fc.property(values, values, values, (low, high, x) => {
      const tests = [m.gt(low), m.gte(low), m.lt(low), m.lte(low), m.between(low, high)];
      expect(tests.map(p => p(x))).toEqual([
        x > low,
        x >= low,
        x < low,
        x <= low,
        x >= low && x <= high,
      ]);
      expect(
        [null, undefined, NaN, new Date(NaN)].flatMap(missing => tests.map(p => p(missing))),
      ).toEqual(Array(20).fill(false));
    }),
  );
});

test('and and or of three tests agree with && and ||, and call as few', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }), answers => {
      const calls = [];
      const [a, b, c] = answers.map((answer, i) => () => (calls.push(i), answer));
      const outcomeOf = run => [run(), calls.splice(0)];
      expect(outcomeOf(m.and(a, b, c))).toEqual(outcomeOf(() => a() && b() && c()));
      expect(outcomeOf(m.or(a, b, c))).toEqual(outcomeOf(() => a() || b() || c()));
    }),
  );
});

test('instanceOf asks a class that has its own Symbol.hasInstance', () => {
  class Thenable {
    static [Symbol.hasInstance] = value => typeof value?.then === 'function';
  }
  expect([Promise.resolve(), new Thenable()].map(m.instanceOf(Thenable))).toEqual([true, false]);
});

test('a comparison coerces nothing', () => {
  expect(() => m.gt(0)('5')).toThrow('gt: expected a number to compare with 0, got "5"');
  expect(() => m.lt(new Date(0))(5)).toThrow('lt: expected a Date');
});

test.each([
  ['gt', [undefined]],
  ['gte', [NaN]],
  ['lt', [true]],
  ['lte', [new Date(NaN)]],
  ['between', [1]],
  ['between', [1, NaN]],
  ['between', [1, 'z']],
  ['not', [true]],
  ['and', [never, 1]],
  ['or', [null]],
  ['xor', [never]],
  ['xor', [1, never]],
  ['isIn', [3]],
  ['matches', ['a']],
  ['instanceOf', ['string']],
  ['where', ['key']],
  ['caseOf', [never]],
  ['caseOf', [1, never]],
  ['firstOf', [O.none]],
  ['comparing', [true, never]],
  ['comparing', [never]],
])('%s refuses %p', (name, args) => {
  expect(() => m[name](...args)).toThrow(new RegExp(`^${name}: expected `));
});

test('and, or and firstOf stop at the first that decides', () => {
  expect([m.and(() => false, never)(1), m.or(() => true, never)(1), m.and()(1), m.or()(1)]).toEqual(
    [false, true, true, false],
  );
  expect(
    m.firstOf(
      m.caseOf(m.gt(5), never),
      m.caseOf(m.gt(0), n => -n),
      never,
    )(1),
  ).toEqual(O.some(-1));
  expect(m.firstOf(m.caseOf(m.gt(5), never))(1)).toEqual(O.none);
});

test('where applies its functions in turn, once each, and gives them the value alone', () => {
  const calls = [];
  const step = (...args) => (calls.push(args), args[0] + 1);
  expect([0].filter(m.where(step, step, step, step, 4))).toEqual([0]);
  expect(calls).toEqual([[0], [1], [2], [3]]);
});

test('where takes any property key, and any value to be equal to', () => {
  const key = Symbol();
  expect([
    m.where(0, 'a')(['a']),
    m.where(key, undefined)({}),
    m.where('length', 0)(''),
    m.where('x', null)({}),
  ]).toEqual([true, true, true, false]);
  expect(() => m.where('x', 1)(null)).toThrow('where: expected an element with "x", got null');
});

test('isIn reads its iterable once', () => {
  const values = tracked([1, 2]);
  expect([1, 3, 2].map(m.isIn(values))).toEqual([true, false, true]);
  expect(values.opened).toBe(1);
});

test.each([/a/g, /a/y, /A/gi])(
  'matches(%p) has no state, and leaves the pattern alone',
  pattern => {
    expect(['a', 'a', 'b', 'a', null, undefined].map(m.matches(pattern))).toEqual([
      true,
      true,
      false,
      true,
      false,
      false,
    ]);
    expect(pattern.lastIndex).toBe(0);
    expect(() => m.matches(pattern)(1)).toThrow('matches: expected a string, got 1');
  },
);

test('instanceOf matches subclasses and primitives', () => {
  class Base {}
  class Derived extends Base {}
  const values = ['', NaN, false, 0n, Symbol.iterator, new Derived(), null, new Number(1)];
  const positions = (...classes) =>
    [...values.keys()].filter(i => m.instanceOf(...classes)(values[i]));
  expect([String, Number, Boolean, BigInt, Symbol, Base].map(type => positions(type))).toEqual([
    [0],
    [1],
    [2],
    [3],
    [4],
    [5],
  ]);
  expect([positions(String, Derived), positions()]).toEqual([[0, 5], []]);
});

test('only null and undefined are nullish', () => {
  const values = [null, undefined, 0, '', NaN, false];
  expect([values.filter(m.isNullish), values.filter(m.isNonNullish)]).toEqual([
    values.slice(0, 2),
    values.slice(2),
  ]);
});

test('an argument too many is refused, and so is the index that an array method adds', () => {
  const [p, q] = [m.gt(0), m.lt(9)];
  expect(() => m.xor(p, q, p)).toThrow('xor: expected no argument 3, got [object Function]');
  expect(() => m.not(p, q)).toThrow('not: expected no argument 2');
  expect(() => m.caseOf(p, String, String)).toThrow('caseOf: expected no argument 3');
  expect(() => m.teeing(m.min(), m.max(), m.counting(), Array.of)).toThrow(
    'teeing: expected no argument 4',
  );
  expect(() => m.reducing(0, Math.max, Math.max)).toThrow('reducing: expected no argument 3');
  expect(() => m.toMap(p, q, Math.max, () => new Map())).toThrow('toMap: expected no argument 4');
  expect(() => [p].map(m.not)).toThrow('not: expected no argument 2, got 0');
});

test('a message tells a bigint from a number', () => {
  expect(() => m.take(2n)).toThrow('take: expected a whole number >= 0, got 2n');
  expect(() => m.gt(2n)('a')).toThrow('to compare with 2n');
});

test('isTruthy fails for just the falsy values', () => {
  const truthy = [true, -1, 1n, '0', [], {}];
  expect([false, 0, -0, 0n, '', NaN, null, undefined, ...truthy].filter(m.isTruthy)).toEqual(
    truthy,
  );
});

test('null and undefined from a test mean false, and what is built on it gives a boolean', () => {
  for (const gap of [() => null, () => undefined]) {
    const built = [m.not(gap), m.xor(gap, () => false), m.and(gap), m.or(gap), m.where('a', gap)];
    expect(built.map(test => test({}))).toEqual([true, false, false, false, false]);
    expect([m.partitioningBy(gap)([1]), m.allMatch(gap)([1])]).toEqual([[[], [1]], false]);
  }
});

test('a test of a property gives what the test gives for its value, errors too', () => {
  const bounds = fc.constantFrom(0, 1, -Infinity, 1n, '', 'b', new Date(1));
  const comparisons = fc.oneof(
    fc
      .tuple(fc.constantFrom(m.gt, m.gte, m.lt, m.lte, m.equals), bounds)
      .map(([make, bound]) => make(bound)),
    fc.constantFrom(m.between(0, 1), m.between('a', 'b'), m.between(0, 1n)),
  );
  const tests = fc.oneof(
    comparisons,
    fc.array(comparisons, { maxLength: 3 }).map(all => m.and(...all)),
  );
  const values = [-Infinity, -1, 0, 0.5, 1, 2, NaN, 1n, '', 'a', 'b', 'c', new Date(1), null, true];
  const outcomesOf = test =>
    values.map(value => {
      try {
        return test(value);
      } catch (error) {
        return error.message;
      }
    });
  fc.assert(
    fc.property(tests, test => {
      const onField = m.where('field', test);
      expect(outcomesOf(field => onField({ field }))).toEqual(outcomesOf(test));
    }),
    { numRuns: 500 },
  );
});
