import fc from 'fast-check';
import * as m from 'millrace';
import {
  assertCollector,
  assertEquivalent,
  assertImplies,
  assertOperator,
  assertPartition,
  iterables,
  predicates,
} from 'millrace/testing';
import { areAlike } from '../../src/testing/alike.js';

const ages = fc.nat(120);
const digits = fc.nat(9);
const lazily = generator => source => m.defer(() => generator(source));
const listing = (merge, finish = state => state) =>
  m.collector({ create: () => [], add: (state, n) => state.push(n), merge, finish });

const operatorFaults = {
  'an eager operator': [source => [...source].map(n => n), /is not lazy/, '[]'],
  'a bare generator': [
    function* (source) {
      for (const n of source) yield n;
    },
    /is not re-iterable/,
    '[0]',
  ],
  'state shared between runs': [
    (() => {
      let count = 0;
      return m.map(() => count++);
    })(),
    /shares state between runs/,
    '[0]',
  ],
  'state shared between traversals': [
    source => {
      let index;
      return m.defer(function* () {
        index = 0;
        for (const n of source) yield [index++, n];
      });
    },
    /traversals that overlap/,
    '[0,0]',
  ],
  'a source left open': [
    lazily(function* (source) {
      const iterator = source[Symbol.iterator]();
      for (let step; !(step = iterator.next()).done;) yield step.value;
    }),
    /leaves its source open/,
    '[0]',
  ],
  'a source closed after its end': [
    lazily(function* (source) {
      const iterator = source[Symbol.iterator]();
      try {
        for (let step; !(step = iterator.next()).done;) yield step.value;
      } finally {
        iterator.return?.();
      }
    }),
    /has already ended/,
    '[]',
  ],
  'a hidden error': [
    lazily(function* (source) {
      try {
        yield* source;
      } catch {
        return;
      }
    }),
    /hides an error from its source/,
    '[]',
  ],
  'a changed input': [
    lazily(function* (source) {
      yield* Array.isArray(source) ? source.splice(0) : source;
    }),
    /changes its input/,
    '[0]',
  ],
  'a crash': [m.map(n => n.length.toFixed()), /it throws TypeError/, '[0]'],
};

const shared = [];
const collectorFaults = {
  'a merge that loses data': [
    listing(left => left),
    /does not give the sequential result/,
    '[[0]]',
  ],
  'a merge that reorders': [
    listing((left, right) => [...right, ...left]),
    /does not give the sequential result/,
    /\[\[[01]\],\[[01]\]\]/,
  ],
  'a merge that changes its right state': [
    listing((left, right) => [...left, ...right.splice(0)]),
    /changes the right state/,
    '[[0]]',
  ],
  'state shared between runs': [
    m.collector({ create: () => shared, add: (state, n) => state.push(n) }),
    /shares state between runs/,
    '[[0]]',
  ],
  'a source left open': [
    source => source[Symbol.iterator]().next().value,
    /leaves its source open/,
    '[[0]]',
  ],
};

function expectCaught(check, fault, counterexample) {
  let message = '';
  try {
    check();
  } catch (error) {
    message = error.message;
  }
  const [what, found, replay] = message.split('\n');
  expect(what).toMatch(fault);
  expect(found?.replace('Counterexample: ', '')).toEqual(
    typeof counterexample === 'string' ? counterexample : expect.stringMatching(counterexample),
  );
  expect(replay).toBe(`Replay with { seed: ${process.env.SEED} }`);
}

describe('a planted fault is caught, with a small counterexample:', () => {
  test('an off-by-one predicate', () => {
    expectCaught(
      () => assertEquivalent(ages, m.gt(18), m.gte(18)),
      'assertEquivalent: the first predicate is false and the second is true',
      '18',
    );
    expectCaught(
      () => assertImplies(ages, m.gte(18), m.gt(18)),
      'assertImplies: the first predicate holds',
      '18',
    );
  });

  test('a gap, and an overlap, in a partition', () => {
    expectCaught(
      () => assertPartition(ages, [m.lt(18), m.gt(18)]),
      'assertPartition: there is a gap',
      '18',
    );
    expectCaught(
      () => assertPartition(ages, [m.lt(18), m.between(18, 65), m.gte(65)]),
      'overlap: the predicates at 1 and 2',
      '65',
    );
  });

  test.each(Object.entries(operatorFaults))(
    'in an operator, %s',
    (_, [operator, fault, counterexample]) => {
      expectCaught(() => assertOperator(digits, operator), fault, counterexample);
    },
  );

  test.each(Object.entries(collectorFaults))(
    'in a collector, %s',
    (_, [collector, fault, counterexample]) => {
      expectCaught(() => assertCollector(digits, collector), fault, counterexample);
    },
  );
});

test('sound steps of your own pass, endless and lazy ones too', () => {
  assertOperator(
    digits,
    lazily(function* (source) {
      for (const n of source) yield [n, new Date(n)];
    }),
  );
  assertOperator(
    digits,
    m.flatMap(n => m.range(n, Infinity)),
    { numRuns: 10 },
  );
  assertCollector(digits, source => Math.max(...source));
  assertCollector(fc.double({ min: -9, max: 9, noNaN: true }), m.summarizing());
  assertCollector(
    digits,
    listing(
      (left, right) => [...left, ...right],
      state => state.values(),
    ),
  );
});

test("the last argument is fast-check's parameters", () => {
  let runs = 0;
  assertImplies(
    ages,
    () => ++runs,
    () => true,
    { numRuns: 7 },
  );
  expect(runs).toBe(7);
  expect(() =>
    assertEquivalent(
      ages,
      () => true,
      () => false,
      { seed: 42 },
    ),
  ).toThrow('seed: 42');
  expect(() =>
    assertEquivalent(
      ages,
      () => fc.pre(false),
      () => false,
      { numRuns: 1 },
    ),
  ).toThrow('gave up');
});

test('bad arguments are refused by name', () => {
  expect(() => assertOperator([1], m.take(1))).toThrow(
    'assertOperator: expected a fast-check arbitrary',
  );
  expect(() => assertCollector(digits)).toThrow('assertCollector: expected a function');
  expect(() => assertPartition(digits, m.gt(1))).toThrow(
    'assertPartition: expected an array of predicates',
  );
});

test('predicates() are pure, ignore further arguments, and give both answers', () => {
  const values = [...Array(40).keys()].map(n => [n % 20]);
  const samples = fc.sample(predicates(), 20);
  for (const p of samples) {
    expect(values.map(p).slice(20)).toEqual(values.slice(0, 20).map(value => p(value)));
  }
  expect(new Set(samples.flatMap(p => values.map(p)))).toEqual(new Set([true, false]));
  expect(fc.stringify(samples[0])).toContain('[0]');
});

test('iterables() come in four forms, and a generator is fresh at each shrink', () => {
  expect(
    new Set(fc.sample(iterables(digits), 50).map(source => fc.stringify(source).split(' ')[0])),
  ).toEqual(new Set(['array', 'Set', 'view', 'generator']));
  const { counterexample } = fc.check(
    fc.property(
      iterables(digits),
      digits,
      (source, n) => !('next' in source) || [...source].length === 0 || n < 3,
    ),
  );
  expect(fc.stringify(counterexample)).toBe('[generator of [0],3]');
});

test('results are compared by their contents', () => {
  const cyclic = () => {
    const node = { next: {} };
    node.next = node;
    return node;
  };
  const values = () => [
    0,
    -0,
    1,
    Infinity,
    NaN,
    '1',
    null,
    {},
    [],
    [1],
    new Set([1]),
    { a: 1 },
    { b: 1 },
    new Date(1),
    new Date(2),
    new Error('a'),
    new Error('b'),
    /a/,
    cyclic(),
  ];
  const alike = values().flatMap((a, i) =>
    values().flatMap((b, j) => (areAlike(a, b, 0) && i !== j ? [[a, b]] : [])),
  );
  expect(alike).toEqual([
    [0, -0],
    [-0, 0],
  ]);
  expect([
    areAlike(values(), values(), 0),
    areAlike({ a: 1, b: 2 }, { b: 2, a: 1 }, 0),
    areAlike(1, 1.01, 0.1),
  ]).toEqual([true, true, true]);
});
