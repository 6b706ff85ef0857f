import fc from 'fast-check';
import * as m from 'millrace';
import { assertCollector, assertEquivalent, assertOperator } from 'millrace/testing';

const numbers = fc.integer({ min: 1, max: 9 });
const good = (left, right) => ({ total: left.total + right.total });
const bad = left => left;
const totalAs = (finish, merge) =>
  m.collector({
    create: () => ({ total: 0 }),
    add: (state, n) => void (state.total += n),
    finish: state => finish(state.total),
    merge,
  });

class Secret {
  #total;
  constructor(total) {
    this.#total = total;
  }
  read() {
    return this.#total;
  }
}
class WithGetter extends Secret {
  get total() {
    return this.read();
  }
}
class WithJSON extends Secret {
  toJSON() {
    return this.read();
  }
}
class WithText extends Secret {
  toString() {
    return `${this.read()}`;
  }
}
class WithValue extends Secret {
  valueOf() {
    return this.read();
  }
}

test.each([WithGetter, WithJSON, WithText, WithValue])(
  'a result is compared by what %p shows',
  Type => {
    assertCollector(
      numbers,
      totalAs(total => new Type(total), good),
    );
    expect(() =>
      assertCollector(
        numbers,
        totalAs(total => new Type(total), bad),
      ),
    ).toThrow('merging its parts does not give');
  },
);

test.each([
  ['private fields', total => new Secret(total), secret => secret.read()],
  [
    'private fields, deep inside',
    total => ({ unit: 'm', all: [new Secret(total)] }),
    ({ all }) => all[0].read(),
  ],
  ['a closure', total => () => total, read => read()],
  ['only methods', total => ({ read: () => total }), ({ read }) => read()],
])('a merge cannot be checked behind %s, until the contents are given', (_, hide, reveal) => {
  expect(() => assertCollector(numbers, totalAs(hide, bad))).toThrow('its merge cannot be checked');
  assertCollector(numbers, totalAs(hide));
  assertCollector(numbers, m.flow(totalAs(hide, good), reveal));
});

test('a getter may give a new instance each time', () => {
  class Signed extends WithGetter {
    get negated() {
      return new Signed(-this.total);
    }
  }
  assertCollector(
    numbers,
    totalAs(total => new Signed(total), good),
    { numRuns: 3 },
  );
});

test('an operator may give fresh functions', () => {
  assertOperator(
    numbers,
    m.map(n => () => n),
  );
});

describe.each([
  ['assertOperator', assertOperator, step => step],
  ['assertCollector', assertCollector, step => m.flow(step, m.toArray())],
])('the examples of %s', (_, check, build) => {
  const refusing = build(m.tap(n => expect(n).not.toBe(18)));

  test('are elements', () => {
    check(numbers, refusing, { examples: [17, 19] });
    expect(() => check(numbers, refusing, { examples: [18] })).toThrow(/Counterexample: \[+18\]/);
    check(fc.array(numbers), build(m.map(xs => xs.join())), { examples: [[1, 2]] });
  });
});

test('an example is the value itself', () => {
  const texts = fc.string({ minLength: 8 });
  expect(() =>
    assertEquivalent(
      texts,
      s => s === 'admin',
      () => false,
      { examples: ['admin'] },
    ),
  ).toThrow('Counterexample: "admin"');
});

test('the counterexample is the input as it was before the step changed it', () => {
  const marking = m.tap(row => (row.isSeen = true));
  for (const check of [
    () => assertOperator(fc.record({ n: fc.nat() }), marking),
    () => assertCollector(fc.record({ n: fc.nat() }), m.flow(marking, m.counting())),
  ]) {
    expect(check).toThrow(/it changes its input\nCounterexample: (?!.*isSeen)/);
  }
});

test('an async predicate is refused', () => {
  expect(() =>
    assertEquivalent(
      numbers,
      async () => true,
      async () => false,
    ),
  ).toThrow('gave a promise');
});

test('a reporter is called in place of the error', () => {
  const reports = [];
  assertEquivalent(
    numbers,
    () => true,
    () => false,
    { reporter: run => reports.push(run.failed) },
  );
  assertOperator(numbers, m.take(1), { reporter: run => reports.push(run.failed) });
  expect(reports).toEqual([true, false]);
  expect(() => assertOperator(numbers, m.take(1), { asyncReporter: async () => {} })).toThrow(
    'not async',
  );
});

/** Each makes an operator whose state outlives its runs. */
const SHARING = {
  'a Set of what it has seen': (seen = new Set()) => m.filter(n => !seen.has(n) && seen.add(n)),
  'the element before': last => m.filter(n => n !== last && ((last = n), true)),
  'a count of what to drop': (count = 0) => m.filter(() => count++ >= 3),
  'a count of what to take': (count = 0) => m.filter(() => count++ < 3),
  'whether it has begun': hasBegun => m.filter(n => (hasBegun ||= n > 0)),
  'whether it has ended': hasEnded => m.filter(n => !(hasEnded ||= n < 0)),
  'the greatest so far': (most = -Infinity) => m.map(n => (most = Math.max(most, n))),
};

test.each(Object.entries(SHARING))(
  'an operator that shares %s is caught on every seed',
  (_, make) => {
    const passes = seed => m.tryMap(() => assertOperator(fc.integer(), make(), { seed }))([0]);
    expect([...m.range(0, 50)].filter(seed => [...passes(seed)][0]._tag === 'Right')).toEqual([]);
  },
);
