import fc from 'fast-check';
import * as m from 'millrace';
import { assertCollector } from 'millrace/testing';
import { deserialize, serialize } from 'node:v8';
import { collectors } from '../contract/collectors.js';
import { groups, half, isEven, smallIntegers, third, unwrapped } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { endless, tracked } from '../support/sources.js';
import { cutAt, cuts } from '../support/texts.js';

/*
 * A random collector has `build(log)`, a `model` of its result, and `needs(xs)`: how many elements
 * of `xs` it reads before it is done, or Infinity. Each leaf logs every element that reaches it.
 */
const after = index => (index < 0 ? Infinity : index + 1);
const leafNeeds = {
  first: xs => after(xs.length ? 0 : -1),
  single: xs => after(xs.length > 1 ? 1 : -1),
  find: xs => after(xs.findIndex(isEven)),
  findIndex: xs => after(xs.indexOf(5)),
  anyMatch: xs => after(xs.indexOf(5)),
  allMatch: xs => after(xs.findIndex(n => n >= 5)),
  collector: xs => after(xs.length > 2 ? 2 : -1),
};
const others = [
  'toArray',
  'toSet',
  'toMap',
  'last',
  'counting',
  'summing',
  'averaging',
  'maxBy',
  'top',
  'joining',
];

const leaf = name => ({
  name,
  build: log => m.flow(m.tap(log), collectors[name].step(unwrapped)),
  model: collectors[name].model,
  needs: leafNeeds[name] ?? (() => Infinity),
  reaches: xs => Math.min(xs.length, leafNeeds[name]?.(xs) ?? Infinity),
});

/** How many of `xs` are read before a collector that gets only those that pass `test` is done. */
const needsAmong = (xs, test, inner) => {
  const count = inner.needs(xs.filter(test));
  return count === 0 || count === Infinity
    ? count
    : [...xs.keys()].filter(i => test(xs[i]))[count - 1] + 1;
};
const total = numbers => numbers.reduce((a, b) => a + b, 0);

const routed = (name, tests, inner, build, shape) => ({
  name: `${name}(${inner.name})`,
  build: log => build(inner.build(log)),
  model: xs => shape(tests.map(test => inner.model(xs.filter(test)))),
  needs: xs => Math.max(...tests.map(test => needsAmong(xs, test, inner))),
  reaches: xs => total(tests.map(test => inner.reaches(xs.filter(test)))),
});

const combinators = [
  inner =>
    routed(
      'filtering',
      [isEven],
      inner,
      c => m.filtering(isEven, c),
      ([result]) => result,
    ),
  inner =>
    routed(
      'partitioningBy',
      [isEven, n => !isEven(n)],
      inner,
      c => m.partitioningBy(isEven, c),
      unwrapped,
    ),
  inner =>
    routed(
      'groupingBy with keys',
      [n => third(n) === 2, n => third(n) === 0],
      inner,
      c => m.groupingBy(third, c, { keys: [2, 0] }),
      ([a, b]) =>
        new Map([
          [2, a],
          [0, b],
        ]),
    ),
  inner =>
    routed(
      'collectingAndThen',
      [() => true],
      inner,
      c => m.collectingAndThen(c, result => [result]),
      unwrapped,
    ),
  inner => ({
    name: `groupingBy(${inner.name})`,
    build: log =>
      m.collectingAndThen(
        m.groupingBy(n => [half(n)], inner.build(log)),
        result => [...result],
      ),
    model: xs => [...groups(xs, half, inner.model)].map(([key, result]) => [[key], result]),
    needs: () => Infinity,
    reaches: xs => total([...groups(xs, half, inner.reaches).values()]),
  }),
];

const tee = branches => ({
  name: `teeing(${branches.map(branch => branch.name)})`,
  build: log => m.teeing(branches.map(branch => branch.build(log))),
  model: xs => branches.map(branch => branch.model(xs)),
  needs: xs => Math.max(0, ...branches.map(branch => branch.needs(xs))),
  reaches: xs => total(branches.map(branch => branch.reaches(xs))),
});

const nestings = names =>
  fc
    .letrec(tie => ({
      nested: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...names).map(leaf),
        fc
          .tuple(fc.constantFrom(...combinators), tie('nested'))
          .map(([combine, inner]) => combine(inner)),
        fc.array(tie('nested'), { maxLength: 6 }).map(tee),
      ),
    }))
    .nested.map(nested => ({ ...nested, [fc.toStringMethod]: () => nested.name }));

const stoppers = Object.keys(leafNeeds);
const nested = fc.oneof(nestings(stoppers), nestings([...stoppers, ...others]));
const inputs = fc.array(smallIntegers, { maxLength: 30, size: 'max' });
const ignore = () => {};

test('a nested collector stops once every branch is done, and a done branch gets nothing more', () => {
  fc.assert(
    fc.property(nested, inputs, ({ build, model, needs, reaches }, xs) => {
      const source = tracked(xs);
      let reached = 0;
      expect(
        m.pipe(
          source,
          build(() => reached++),
        ),
      ).toEqual(model(xs));
      expect({ pulled: source.pulled, reached }).toEqual({
        pulled: Math.min(xs.length, needs(xs)),
        reached: reaches(xs),
      });
    }),
    effort(1000),
  );
});

test('the cloned states of any split merge into the sequential result', () => {
  const clones = fc.constantFrom(structuredClone, state => deserialize(serialize(state)));
  fc.assert(
    fc.property(nested, inputs, cuts, clones, ({ build, model, needs }, xs, positions, clone) => {
      const parts = cutAt(xs, positions);
      const states = tracked(parts.map(part => clone(m.pipe(part, m.partial(build(ignore))))));
      const merged = m.pipe(states, m.merging(build(ignore)));
      expect(fc.stringify(merged)).toBe(fc.stringify(model(xs)));
      // Merging stops with the part in which one run would have stopped.
      const wanted = parts.filter((_, i) => parts.slice(0, i).flat().length < needs(xs));
      expect(states.pulled).toBe(wanted.length);
    }),
    effort(1000),
  );
});

test('nested collectors pass the checks of millrace/testing', () => {
  for (const { build } of fc.sample(nested, 25)) {
    assertCollector(smallIntegers, build(ignore), effort(15));
  }
});

test.each([
  ['drop', m.flow(m.drop(1), m.toArray())],
  [
    'pairwise',
    m.teeing({ fine: m.flow(m.distinct(), m.counting()), not: m.flow(m.pairwise(), m.counting()) }),
  ],
  ['scan', m.groupingBy(half, m.partitioningBy(isEven, m.flow(m.scan(0, half), m.last())))],
  ['reducing', m.teeing([...Array(6).fill(m.first()), m.mapping(half, m.reducing(0, half))])],
  ['a collector with no merge function', m.collector({ create: () => ({}), add: ignore })],
  ['a plain function', m.groupingBy(half, xs => xs)],
])(
  'what holds %s, at any depth, is refused when partial or merging is built',
  (reason, collector) => {
    expect(() => m.partial(collector)).toThrow(
      `partial: cannot merge this collector, because ${reason} `,
    );
    expect(() => m.merging(collector)).toThrow(
      `merging: cannot merge this collector, because ${reason} `,
    );
  },
);

test('merging refuses what is not a state from partial', () => {
  expect(() => m.merging(m.counting())([3])).toThrow(
    'merging: expected a state from partial, got 3',
  );
});

test.each([
  ['no keys', m.groupingBy(half, m.first(), { keys: [] })],
  ['top(0)', m.top(0)],
  ['groups that want nothing', m.partitioningBy(isEven, m.bottom(0))],
])('a collector with %s reads nothing', (_, collector) => {
  const source = endless();
  collector(source);
  expect(source.pulled).toBe(0);
});
