import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { endless } from '../support/sources.js';

test('pipe and flow go left to right, and compose right to left', () => {
  const [a, b, c] = ['a', 'b', 'c'].map(letter => text => text + letter);
  expect([m.pipe('', a, b, c), m.flow(a, b, c)(''), m.compose(a, b, c)('')]).toEqual([
    'abc',
    'abc',
    'cba',
  ]);
  expect([m.pipe(1), m.flow()(1)]).toEqual([1, 1]);
});

test('they name themselves for a step that is no function', () => {
  expect(() => m.pipe([], undefined)).toThrow('pipe: expected a function, got undefined');
  expect(() => m.flow(m.take(1), 2)).toThrow('flow: expected a function, got 2');
  expect(() => m.compose(null, String)).toThrow('compose: expected a function, got null');
});

test('an uncalled collector is refused', () => {
  expect(() => m.pipe([1], m.toArray)).toThrow('toArray: expected to be called as toArray()');
  expect(() =>
    m.pipe(
      [1],
      m.groupingBy(n => n, m.counting),
    ),
  ).toThrow('counting: expected to be called');
});

test('when gives the operator, or a step that hands its source on untouched', () => {
  const [source, operator] = [[1, 2], m.take(1)];
  expect(m.when(true, operator)).toBe(operator);
  expect(m.when(false, operator)(source)).toBe(source);
  expect(m.merging(m.flow(m.when(false, operator), m.counting()))([])).toBe(0);
  expect(() => m.when(() => true, operator)).toThrow('when: expected a boolean');
  expect(() => m.when(false)).toThrow('when: expected a function');
});

test('a plain function stays lazy in a pipe, and gets an array as a downstream', () => {
  function* doubled(numbers) {
    for (const n of numbers) yield 2 * n;
  }
  expect(m.pipe(endless(), m.flow(doubled, m.take(2), m.toArray()))).toEqual([0, 2]);
  expect(
    m.pipe(
      endless(),
      m.teeing([m.flow(m.take(2), Array.isArray), m.flow(m.take(2), doubled, m.toArray())]),
    ),
  ).toEqual([true, [0, 2]]);
});

test('steps after a collector leave it mergeable, and able to stop', () => {
  const collector = m.compose(
    m.toArray(),
    m.keys(),
    m.groupingBy(n => n, m.first(), { keys: [2] }),
  );
  expect(m.merging(collector)([m.partial(collector)(endless())])).toEqual([2]);
});

describe('compile', () => {
  test('refuses steps that do not end in a collector', () => {
    expect(() => compile(m.take(1))).toThrow('compile: expected the steps to end in a collector');
    expect(() => compile(undefined)).toThrow('compile: expected a function');
    expect(() => compile(m.counting())(1)).toThrow('compile: expected an iterable');
  });

  test('gives a collector that stops, merges and can be a downstream', () => {
    const firstOdd = compile(
      m.filter(n => n % 2),
      m.take(1),
      m.toArray(),
    );
    expect(m.pipe(endless(), m.teeing([firstOdd]))).toEqual([[1]]);
    expect(compile(m.take(0), m.toArray())(endless())).toEqual([]);
    const total = compile(m.summing());
    expect(m.pipe([[1], [2]], m.map(m.partial(total)), m.merging(total))).toBe(3);
  });

  test('puts no text of yours in the code, makes each loop unique, and falls back if refused', () => {
    const [original, sources] = [globalThis.Function, []];
    globalThis.Function = function (...args) {
      sources.push(args.join());
      throw new EvalError('forbidden');
    };
    let collectors;
    try {
      collectors = [1, 2].map(() => compile(m.filterBy('secret', 'hidden'), m.counting()));
    } finally {
      globalThis.Function = original;
    }
    expect(collectors[0]([{ secret: 'hidden' }, {}])).toBe(1);
    expect(new Set(sources).size).toBe(2);
    expect(sources.join()).not.toMatch(/secret|hidden/);
  });
});
