import fc from 'fast-check';
import * as m from 'millrace';
import { assertCollector, assertOperator } from 'millrace/testing';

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
    check(numbers, refusing, { examples: [[17], [19]] });
    expect(() => check(numbers, refusing, { examples: [[18]] })).toThrow(/Counterexample: \[+18\]/);
    check(fc.array(numbers), build(m.map(xs => xs.join())), { examples: [[[1, 2]]] });
  });

  test('may be whole inputs, where no element is an array', () => {
    const input = check === assertOperator ? [17, 18] : [[17], [18]];
    expect(() => check(numbers, refusing, { examples: [[input]] })).toThrow('18');
  });
});
