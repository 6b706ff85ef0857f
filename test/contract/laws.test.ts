import fc from 'fast-check';
import {
  and,
  compose,
  filter,
  filterBy,
  flatMap,
  flow,
  map,
  not,
  or,
  pipe,
  reject,
  teeing,
  toArray,
  xor,
} from 'millrace';
import { iterables, predicates } from 'millrace/testing';
import { operators } from './operators.js';
import { smallIntegers, unwrapped } from './vocabulary.js';

const numbers = fc.array(fc.integer());
const functions = fc.func(fc.integer()).map(f => value => f(value));
const law = (name, ...property) => test(name, () => fc.assert(fc.property(...property)));
const expectSameOver = (xs, left, right) => expect([...left(xs)]).toEqual([...right(xs)]);

law(
  "De Morgan's laws hold for any number of predicates",
  fc.array(predicates()),
  fc.integer(),
  (ps, n) => {
    expect(not(and(...ps))(n)).toBe(or(...ps.map(p => not(p)))(n));
    expect(not(or(...ps))(n)).toBe(and(...ps.map(p => not(p)))(n));
    expect([and(...ps)(n), or(...ps)(n)]).toEqual([ps.every(p => p(n)), ps.some(p => p(n))]);
  },
);

law('xor is either but not both', predicates(), predicates(), fc.integer(), (p, q, n) => {
  expect(xor(p, q)(n)).toBe(and(or(p, q), not(and(p, q)))(n));
});

law('filterBy is filter of a composition', numbers, functions, predicates(), (xs, f, p) => {
  expectSameOver(xs, filterBy(f, p), filter(compose(p, f)));
});

// A clone of a source is of the same kind, so that even a generator can be read three times.
law(
  'filter and reject partition their input',
  iterables(fc.integer()),
  predicates(),
  (source, p) => {
    const again = () => source[fc.cloneMethod]();
    const [kept, dropped] = [
      pipe(source, filter(p), toArray()),
      pipe(again(), reject(p), toArray()),
    ];
    const xs = [...again()];
    expect(xs.map(x => (p(x) ? kept : dropped).shift())).toEqual(xs);
    expect([...kept, ...dropped]).toEqual([]);
  },
);

law('map and filter equal their flatMap forms', numbers, functions, predicates(), (xs, f, p) => {
  expectSameOver(
    xs,
    map(f),
    flatMap(x => [f(x)]),
  );
  expectSameOver(
    xs,
    filter(p),
    flatMap(x => (p(x) ? [x] : [])),
  );
});

const steps = fc
  .constantFrom('map', 'filter', 'take', 'flatMap', 'reverse', 'distinct', 'concatWith', 'cache')
  .map(name => operators[name].step(unwrapped));

law(
  'flow is associative, with flow() as its identity',
  fc.array(smallIntegers),
  steps,
  steps,
  steps,
  (xs, f, g, h) => {
    const downstream = operator => source => pipe(source, teeing([flow(operator, toArray())]))[0];
    for (const run of [unwrapped, downstream]) {
      expectSameOver(xs, run(flow(flow(f, g), h)), run(flow(f, flow(g, h))));
      expectSameOver(xs, run(flow(flow(), f, flow())), f);
    }
  },
);
