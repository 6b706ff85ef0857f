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
import { Probe } from '../../../src/testing/probe.js';
import { withInputs } from '../../../src/testing/property.js';
import { throwing } from '../../support/sources.js';
import { collectorFaults, lazily, listing, operatorFaults } from './faults.js';

const ages = fc.nat(120);
const digits = fc.nat(9);

function expectCaught(check, fault, counterexample) {
  let message = '';
  try {
    check();
  } catch (error) {
    message = error.message;
  }
  const [what, found, replay] = message.split('\n');
  expect(what).toMatch(/^assert\w+: /);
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
  assertOperator(digits, () => [1, 2]);
  assertCollector(
    digits,
    m.collector({ create: Object, add: throwing('done'), isDone: () => true }),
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
  expect(runs).toBeLessThan(30 * 7);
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
  expect(() => assertCollector(null, m.first())).toThrow('assertCollector: expected a fast-check');
  expect(() => iterables()).toThrow('iterables: expected a fast-check arbitrary');
  expect(() => assertOperator(digits, 7)).toThrow('assertOperator: expected a function');
  expect(() => assertOperator(digits, () => 7)).toThrow('assertOperator: expected an iterable');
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

test.each(['array', 'Set', 'view', 'generator'])('the %s of iterables() has its elements', form => {
  const source = fc
    .sample(iterables(fc.constant(7)), 200)
    .find(source => fc.stringify(source) === `${form} of [7]`);
  expect([[...source[fc.cloneMethod]()], [...source]]).toEqual([[7], [7]]);
});

test('what a step throws is the cause of the failure', () => {
  const cause = new RangeError('no');
  expect(() => assertOperator(digits, m.map(throwing(cause)))).toThrow(
    expect.objectContaining({ cause }),
  );
});

test('each example is an input, and several elements together are one more', () => {
  const inputsOf = (...examples) =>
    withInputs(digits, { examples }, elements => elements).examples.slice(1);
  expect([inputsOf(), inputsOf(1), inputsOf(1, [2])]).toEqual([[], [[1]], [[1], [[2]], [1, [2]]]]);
});

test('a source that is read after it has been closed is a fault', () => {
  const source = new Probe([1, 2]);
  const iterator = source[Symbol.iterator]();
  iterator.return();
  iterator.next();
  expect(() => source.demandClosed('here')).toThrow('it reads its source after closing it here');
});

class Sealed {
  #buffer;
  constructor(buffer) {
    this.#buffer = buffer;
  }
  get buffer() {
    return this.#buffer;
  }
}

test.each([
  ['a DataView', buffer => new DataView(buffer)],
  ['an ArrayBuffer', buffer => buffer],
  ['a record with a buffer', buffer => ({ buffer })],
  ['an instance with a buffer', buffer => new Sealed(buffer)],
])('a merge is checked by the bytes of %s', (_, wrap) => {
  const counting = merge =>
    m.collector({
      create: () => [0],
      add: state => state[0]++,
      merge,
      finish: state => wrap(Int32Array.from(state).buffer),
    });
  assertCollector(
    fc.nat(),
    counting((left, right) => [left[0] + right[0]]),
    { numRuns: 20 },
  );
  expect(() =>
    assertCollector(
      fc.nat(),
      counting(left => left),
    ),
  ).toThrow(/merg/);
});
