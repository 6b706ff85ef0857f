// Wherever a step takes a property name, that is the same as the function which reads it.
import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { effort } from '../support/effort.js';
import { mergedInParts, syncPaths } from '../support/paths.js';

const rows = fc.array(
  fc
    .record(
      { a: fc.nat(3), b: fc.constantFrom('x', 'y'), gap: fc.option(fc.nat(2)) },
      { noNullPrototype: true },
    )
    .map(row => ({ ...row, big: BigInt(row.a) })),
  { maxLength: 9 },
);
const others = [
  { a: 1, b: 'x' },
  { a: 2, b: 'y' },
  { a: 1, b: 'y' },
];
const listed = operator => m.flow(operator, m.toArray());

/** Each is built from `s`, which gives a name or its function, and `k`, one name or several. */
const keyed = {
  groupingBy: (s, k) => m.groupingBy(s(k), m.counting()),
  'groupingBy with keys': (s, k) => m.groupingBy(s(k), m.toArray(), { keys: [1, [1, 'x']] }),
  groupAdjacentBy: (s, k) => listed(m.groupAdjacentBy(s(k))),
  distinctBy: (s, k) => listed(m.distinctBy(s(k))),
  duplicatesBy: (s, k) => listed(m.duplicatesBy(s(k))),
  differenceBy: (s, k) => listed(m.differenceBy(others, s(k))),
  intersectionBy: (s, k) => listed(m.intersectionBy(others, s(k))),
  ...Object.fromEntries(
    ['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'].map(name => [
      name,
      (s, k) => listed(m[name](others, s(k), s(k))),
    ]),
  ),
  toMap: (s, k) => m.toMap(s(k), { keep: 'first' }),
  'toMap with a value': (s, k) => m.toMap(s(k), s(k), { keep: 'last' }),
  toRecord: (s, k) => m.toRecord(s('b'), s(k), { keep: 'last' }),
  approxDistinct: (s, k) => m.approxDistinct(s(k)),
  diffBy: (s, k) => m.flow(m.distinctBy(s(k)), m.diffBy(others.slice(0, 2), s(k), ['b'])),
  preferring: (s, k) => m.minBy(m.preferring(s(k), [2, [2, 'y']])),
};
const steps = [
  ...Object.entries(keyed).flatMap(([name, build]) => [
    [name, s => build(s, 'a')],
    [`${name}, by several`, s => build(s, ['a', 'b'])],
  ]),
  ...['summing', 'averaging', 'summarizing', 'median', 'deviation'].map(name => [
    name,
    s => m[name](s('a')),
  ]),
  ...['minBy', 'maxBy', 'minAll', 'maxAll'].map(name => [name, s => m[name](s('gap'), s('b'))]),
  ...['top', 'bottom'].map(name => [name, s => m[name](2, s('a'))]),
  ...Object.entries({
    summingBigInt: s => m.summingBigInt(s('big')),
    quantile: s => m.quantile([0.25, 1], s('a')),
    approxQuantile: s => m.approxQuantile(0.5, s('a')),
    correlating: s => m.correlating(s('a'), s('a')),
    ranked: s => listed(m.ranked(s('b'), m.desc(s('gap')))),
    rollingBy: s => listed(m.flow(m.sortBy('a'), m.rollingBy(s('a'), 2, m.counting()))),
    binningBy: s => m.binningBy(s('a'), [1, 3], m.counting()),
    mapNonNullish: s => listed(m.mapNonNullish(s('gap'))),
    sortBy: s => listed(m.sortBy(s('b'), m.desc(s('gap')))),
    comparing: s => listed(m.sortBy(m.comparing(s('b'), new Intl.Collator()))),
    mergeSorted: s => xs => [...m.mergeSorted([xs, others].map(m.sortBy('a')), s('a'))],
    'a place in a tuple': s =>
      m.mapping(row => [row.b, row.a], m.teeing([m.summing(s(1)), m.groupingBy(s(0))])),
  }),
];

const asFunction = key =>
  Array.isArray(key) ? row => key.map(name => row[name]) : row => row[key];

function merges(collector) {
  try {
    return !!m.partial(collector);
  } catch {
    return false;
  }
}

test.each(steps)('a name in %s equals the function: collected, compiled and merged', (_, build) => {
  const [byName, byFunction] = [build(key => key), build(asFunction)];
  const compiled = compile(byName);
  expect(merges(byName)).toBe(merges(byFunction));
  fc.assert(
    fc.property(rows, xs => {
      expect([byName(xs), compiled(xs)]).toEqual([byFunction(xs), byFunction(xs)]);
      if (merges(byName)) {
        expect(mergedInParts(2, xs, byName)).toEqual(mergedInParts(2, xs, byFunction));
      }
    }),
    effort(30),
  );
});

test('a name is never a path, and may be a symbol', () => {
  const id = Symbol('id');
  expect(m.summing('a.b')([{ 'a.b': 1, a: { b: 2 } }])).toBe(1);
  expect([
    ...m
      .groupingBy([id])([{ [id]: 1 }])
      .keys(),
  ]).toEqual([[1]]);
});

test.each(Object.entries(syncPaths))(
  'an element that has no properties is an error that names the step, %s',
  (_, run) => {
    expect(() => run([{ a: 1 }, null], m.summing('a'))).toThrow(
      'summing: expected an element with "a", got null',
    );
    expect(() => run([{}, undefined], m.groupingBy(['a', 'b']))).toThrow(
      'groupingBy: expected an element with "a", got undefined',
    );
  },
);

test.each([
  [() => m.groupingBy([]), 'groupingBy: expected at least one property name'],
  [() => m.distinctBy(['a', String]), 'distinctBy: expected a property name'],
  [() => m.summing(['a']), 'summing: expected a function or a property name'],
  [() => m.quantile(0.5, 0.9), 'quantile: expected a function or a property name, got 0.9'],
  [() => m.map('name'), 'map: expected a function, got "name"; write x => x["name"]'],
  [() => m.flatMap('tags'), 'flatMap: expected a function, got "tags"; write'],
  [() => m.filter('isOpen'), 'filter: expected a function, got "isOpen"; write'],
])('what is no selector is refused, with the fix (%#)', (build, message) => {
  expect(build).toThrow(message);
});
