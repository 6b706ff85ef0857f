import fc from 'fast-check';
import * as m from 'millrace';
import { assertEquivalent, assertImplies, assertPartition } from 'millrace/testing';

const SEEDS = [...m.range(0, process.env.EFFORT ? 3 : 50)];
const numbers = fc.nat(1_000_000);
const pairs = fc.record({ a: numbers, b: numbers });
const NOON = new Date('2026-03-01T12:00:00.001Z');

class Order {
  constructor(items, cents) {
    Object.assign(this, { items, cents });
  }
}
const orders = fc.tuple(numbers, numbers).map(([items, cents]) => new Order(items, cents));

/** Each has an arbitrary, and a rule with and without an off-by-one. */
const FAULTS = {
  'a lower bound': [numbers, m.gte(5000), m.gt(5000)],
  'an upper bound': [numbers, m.between(200_000, 612_345), m.between(200_000, 612_344)],
  'the upper bound of a low band': [
    pairs,
    m.where('b', m.between(1000, 5000)),
    m.where('b', m.between(1000, 4999)),
  ],
  'the first field of two': [
    pairs,
    ...[m.lt, m.lte].map(below => m.and(m.where('a', below(300_000)), m.where('b', m.gt(500_000)))),
  ],
  'the second field of two': [
    pairs,
    ...[m.lt, m.lte].map(below => m.and(m.where('a', m.gt(300_000)), m.where('b', below(700_001)))),
  ],
  'a Date': [fc.date(), m.gte(NOON), m.gt(NOON)],
  'a field of an instance': [orders, m.where('cents', m.gte(5000)), m.where('cents', m.gt(5000))],
  'a negative integer': [fc.integer(), m.lte(-70_001), m.lt(-70_001)],
  'a double': [fc.double({ min: 0, max: 1e6 }), m.gte(99.5), m.gt(99.5)],
};

const faultOf = check => {
  try {
    return check() ?? 'none';
  } catch (error) {
    return error.message;
  }
};

describe.each([
  ["millrace's predicates", test => test],
  ['plain lambdas', test => value => test(value)],
])('with %s', (_, as) => {
  test.each(Object.entries(FAULTS))(
    'an off-by-one at %s is found on every seed',
    (_, [arbitrary, p, q]) => {
      for (const seed of SEEDS) {
        expect(faultOf(() => assertEquivalent(arbitrary, as(p), as(q), { seed }))).toContain(
          'Counterexample',
        );
      }
    },
  );

  test('a gap is found and shown on every seed, and the seed replays it', () => {
    const rules = [m.where('cents', m.lt(5000)), m.where('cents', m.gt(5000))].map(as);
    const cents = fc.record({ cents: numbers }, { noNullPrototype: true });
    for (const seed of SEEDS) {
      expect(faultOf(() => assertPartition(cents, rules, { seed }))).toBe(
        `assertPartition: there is a gap: no predicate holds\nCounterexample: {"cents":5000}\nReplay with { seed: ${seed} }`,
      );
    }
  });

  test('a premise that is too wide by one is found', () => {
    expect(() => assertImplies(numbers, as(m.gte(5000)), as(m.gt(5000)))).toThrow(
      'Counterexample: 5000',
    );
  });

  test('right rules pass on every seed, also where the gap is outside the domain', () => {
    const holed = fc.record({ cents: numbers.filter(n => n !== 5000) });
    const evens = numbers.map(n => 2 * n);
    for (const seed of SEEDS) {
      assertPartition(numbers, [m.lt(5000), m.between(5000, 90_000), m.gt(90_000)].map(as), {
        seed,
      });
      assertPartition(holed, [m.where('cents', m.lt(5000)), m.where('cents', m.gt(5000))].map(as), {
        seed,
      });
      expect(assertPartition(evens, [m.lt(5001), m.gt(5001)].map(as), { seed })).toBeUndefined();
    }
  });
});

describe('constants', () => {
  const addresses = fc.record({ family: fc.string(), name: fc.string(), internal: fc.boolean() });
  const isIPv4 = m.where('family', 'IPv4');

  test('are tried in their places, also several at once', () => {
    const named = names => m.and(isIPv4, m.where('name', m.isIn(names)), m.where('internal', true));
    expect(() => assertEquivalent(addresses, named(['eth0', 'wlan0']), named(['eth0']))).toThrow(
      '"name":"wlan0"',
    );
    assertEquivalent(addresses, named(['eth0', 'lo']), m.or(named(['lo']), named(['eth0'])));
  });

  test.each([
    ['a whole record', fc.record({ a: numbers }), m.equals({ a: 777_777 })],
    ['a nested field', fc.record({ to: addresses }), m.where('to', isIPv4)],
    ['a place in a tuple', fc.tuple(numbers, fc.string()), m.not(m.not(m.where(1, 'IPv4')))],
    ['a bigint', fc.bigInt(), m.xor(m.gte(10n ** 20n), m.gt(10n ** 20n))],
    ['a Date', fc.date(), m.between(NOON, NOON)],
  ])('are tried for %s', (_, arbitrary, rule) => {
    expect(() => assertImplies(arbitrary, rule, () => false)).toThrow('the first predicate holds');
  });

  test('are not tried if the arbitrary could not have made them', () => {
    const short = fc.record({ family: fc.string({ maxLength: 3 }) });
    expect(() => assertImplies(short, isIPv4, () => false)).toThrow(
      'the first predicate never held',
    );
  });

  test('in a lambda are never met, so the check fails as one that has checked nothing', () => {
    const [inner, outer] = [true, false].map(
      internal => a => a.family === 'IPv4' && a.internal === internal,
    );
    expect(() => assertEquivalent(addresses, inner, outer)).toThrow(
      /neither predicate ever held.*fc.constantFrom/,
    );
    expect(() => assertPartition(addresses, [m.not(inner), inner])).toThrow(
      'the predicate at 1 never held',
    );
  });
});

test('the search is bounded by numRuns, and the same for one seed', () => {
  const triedFor = numRuns => {
    const tried = [];
    const isLong = list => (tried.push(list.length), list.length > 20);
    assertEquivalent(fc.array(numbers, { size: 'large' }), isLong, list => list.length >= 21, {
      numRuns,
      seed: 3,
    });
    return tried;
  };
  expect(triedFor(20).length).toBeLessThan(30 * 20);
  expect(triedFor(20).length).toBeGreaterThan(20);
  expect(triedFor(20)).toEqual(triedFor(20));
});

test('a value that a precondition skips is no fault, and one that throws is', () => {
  const above = n => (fc.pre(n !== 5000), n > 5000);
  assertEquivalent(numbers, above, n => n >= 5000);
  const throwing = n => (n === 5000 ? JSON.parse('{') : n > 5000);
  expect(() => assertEquivalent(numbers, throwing, n => n > 5000)).toThrow(
    /it throws SyntaxError[^]*Counterexample: 5000/,
  );
});
