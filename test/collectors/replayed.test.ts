import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { serialize } from 'node:v8';
import { half, isEven, smallIntegers, third } from '../contract/vocabulary.js';
import { effort } from '../support/effort.js';
import { endless, throwing } from '../support/sources.js';

const replayed = fc.oneof(
  fc.nat(4).map(m.take),
  fc.constantFrom(
    m.distinct(),
    m.distinctBy(half),
    m.distinctBy(n => [third(n)]),
  ),
  fc.constantFrom(m.sort(), m.sortBy(half), m.sortBy(m.desc(third), isEven)),
);
const stateless = fc.constantFrom(
  m.filter(n => n !== 3),
  m.map(n => n + 1),
  m.flatMap(n => new Set([n, half(n)])),
);
const sequential = fc.constantFrom(
  m.drop(1),
  m.scan(0, (a, b) => a + b),
  m.takeWhile(n => n < 5),
  m.reverse(),
);
const ends = fc.constantFrom(
  m.toArray(),
  m.first(),
  m.nth(2),
  m.find(isEven),
  m.reducing('', (a, b) => a + b),
  xs => [...xs],
);

const { collector } = fc.letrec(tie => ({
  collector: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(
        fc.array(stateless, { maxLength: 2 }),
        replayed,
        fc.array(fc.oneof(replayed, stateless, sequential), { maxLength: 3 }),
        ends,
      )
      .map(steps => m.flow(...steps.flat())),
    tie('collector').map(inner => m.groupingBy(third, inner)),
    tie('collector').map(inner => m.groupingBy(third, inner, { keys: [2, 0] })),
    tie('collector').map(inner => m.partitioningBy(isEven, inner)),
    tie('collector').map(inner => m.binningBy(half, [1, 3], inner)),
    tie('collector').map(inner =>
      m.flow(
        m.filter(n => n > 0),
        m.teeing({ inner, first: m.first() }),
        m.toPlain(),
      ),
    ),
    fc.tuple(tie('collector'), tie('collector')).map(branches => m.teeing(branches)),
  ),
}));

test('take, distinct and sort merge before any collector, and under any', () => {
  const splits = fc.array(fc.array(smallIntegers, { maxLength: 8 }), { maxLength: 5 });
  fc.assert(
    fc.property(collector, splits, fc.nat(5), fc.boolean(), (whole, parts, cut, isCompiled) => {
      const expected = whole(parts.flat());
      const stateOf = isCompiled ? compile(m.partial(whole)) : m.partial(whole);
      const states = structuredClone(parts.map(part => stateOf(part)));
      const before = structuredClone(states);
      const joined = m.merging(whole);
      expect(joined(states)).toEqual(expected);
      expect(states).toEqual(before);

      const halves = [states.slice(0, cut), states.slice(cut)].map(m.partial(joined));
      expect(m.merging(joined)(structuredClone(halves))).toEqual(expected);
    }),
    effort(1000),
  );
});

test.each([
  ['take', m.take(5)],
  [
    'distinct',
    m.flow(
      m.map(n => n % 5),
      m.distinct(),
    ),
  ],
  ['distinctBy', m.distinctBy(n => n % 5)],
  ['distinct before take', m.flow(m.distinct(), m.take(5))],
  [
    'a sort before take',
    m.flow(
      m.sortBy(n => -n),
      m.take(5),
    ),
  ],
])('a part of %s holds only what it must', (_, step) => {
  const state = m.pipe(m.range(0, 10_000), m.partial(m.flow(step, m.toArray())));
  expect(serialize(state.unfinished.states).length).toBeLessThan(150);
});

test('a part of take stops its source, and merging reads no more parts than it needs', () => {
  const firstThree = m.flow(m.take(3), m.toArray());
  const [elements, parts] = [endless(), endless()];
  m.partial(firstThree)(elements);
  expect(m.pipe(parts, m.chunk(2), m.map(m.partial(firstThree)), m.merging(firstThree))).toEqual([
    0, 1, 2,
  ]);
  expect([elements.pulled, elements.closed, parts.pulled, parts.closed]).toEqual([3, 1, 4, 1]);
});

test('a part of distinct stops its source with the last element that a later take wants', () => {
  const elements = endless();
  m.partial(m.flow(m.distinct(), m.take(3), m.toArray()))(elements);
  expect([elements.pulled, elements.closed]).toEqual([3, 1]);
});

test('an error in merging closes what the later steps hold open', () => {
  const other = endless();
  const failing = m.flow(
    m.take(3),
    m.zipWith(other, n => n),
    m.forEach(throwing('failed')),
  );
  expect(() => m.merging(failing)([m.partial(failing)([1])])).toThrow('failed');
  expect([other.opened, other.closed]).toEqual([1, 1]);
});
