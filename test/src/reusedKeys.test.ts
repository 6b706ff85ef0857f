// A key counts as it was when its selector gave it.
import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { mergedInParts, syncPaths } from '../support/paths.js';

const DAY = 864e5;

/** Selectors that give a fresh key for a number, each with a maker of one that reuses a single object. */
const kinds = {
  'a Date': [
    n => new Date(n * DAY),
    (d = new Date(0)) =>
      n => (d.setTime(n * DAY), d),
  ],
  'an array': [
    n => ['k', n],
    (a = ['k', 0]) =>
      n => ((a[1] = n), a),
  ],
  'a Date in a new array': [
    n => [new Date(n)],
    (d = new Date(0)) =>
      n => (d.setTime(n), [d]),
  ],
  'an array in an array': [
    n => [[n], 1],
    (a = [[0], 1]) =>
      n => ((a[0][0] = n), a),
  ],
};

const others = [3, 1, 2];
const byNumber = { compare: (a, b) => m.desc(key => key).compare(b, a) };

/** Each step that keeps a key, as a list of steps that ends in a collector. */
const steps = {
  groupingBy: key => [m.groupingBy(key, m.counting())],
  'groupingBy with keys': key => [m.groupingBy(key, m.counting(), { keys: m.map(key)(others) })],
  'groupingBy in groupingBy': key => [
    m.groupingBy(
      key,
      m.groupingBy(n => key(n + 1)),
    ),
  ],
  toMap: key => [
    m.toMap(
      key,
      n => JSON.stringify(key(n + 1)),
      (a, b) => a + b,
    ),
  ],
  'toMap of pairs': key => [m.map(n => [key(n), n]), m.toMap(undefined, undefined, Math.max)],
  distinctBy: key => [m.distinctBy(key), m.toArray()],
  distinct: key => [m.map(key), m.distinct(), m.map(JSON.stringify), m.toArray()],
  duplicatesBy: key => [m.duplicatesBy(key), m.toArray()],
  dedupeAdjacent: key => [m.map(key), m.dedupeAdjacent(), m.counting()],
  groupAdjacentBy: key => [m.groupAdjacentBy(key), m.map(JSON.stringify), m.toArray()],
  differenceBy: key => [m.differenceBy(others, key), m.toArray()],
  intersectionBy: key => [m.intersectionBy(others, key), m.toArray()],
  isIn: key => [m.filterBy(key, m.isIn(m.map(key)(others))), m.toArray()],
  equals: key => [m.filterBy(key, m.equals(key(2))), m.toArray()],
  ...Object.fromEntries(
    ['innerJoin', 'leftJoin', 'groupJoin', 'fullJoin'].map(name => [
      name,
      key => [m[name](others, key, key), m.toArray()],
    ]),
  ),
  sortBy: key => [m.sortBy(key), m.toArray()],
  'sortBy, then take': key => [m.sortBy(m.desc(key)), m.take(2), m.toArray()],
  'sortBy two keys': key => [
    m.sortBy(
      n => key(n % 2),
      n => key(-n),
    ),
    m.toArray(),
  ],
  comparing: key => [m.sortBy(m.comparing(key, k => k)), m.toArray()],
  'comparing with a compare': key => [m.sortBy(m.comparing(key, byNumber)), m.toArray()],
  preferring: key => [m.sortBy(m.preferring(key, m.map(key)(others))), m.toArray()],
  "an Ord's compare": key => [m.toArray(), xs => xs.sort(m.desc(key).compare)],
  mergeSorted: key => [m.toArray(), xs => [...m.mergeSorted([xs.sort(), [1, 2, 3]], key)]],
  ...Object.fromEntries(
    ['maxBy', 'minBy', 'maxAll', 'minAll'].map(name => [name, key => [m[name](key)]]),
  ),
  top: key => [m.top(2, key)],
  bottom: key => [m.bottom(2, n => n % 2, key)],
};

const CANNOT_MERGE = /^(duplicatesBy|dedupe|groupAdj|difference|intersection|\w+Join|distinct$)/;
const inputs = fc.array(fc.nat(4), { maxLength: 8 });

describe.each(Object.entries(kinds))('%s that is reused', (_, [fresh, reusing]) => {
  test.each(Object.entries(steps))('gives in %s what fresh ones give', (name, stepsOf) => {
    const merged = (xs, ...all) => mergedInParts(3, xs, m.flow(...all));
    const paths = [syncPaths.piped, syncPaths.downstream, syncPaths.compiled];
    fc.assert(
      fc.property(inputs, xs => {
        const expected = m.pipe(xs, ...stepsOf(fresh));
        for (const run of CANNOT_MERGE.test(name) ? paths : [...paths, merged]) {
          expect(run(xs, ...stepsOf(reusing()))).toEqual(expected);
        }
      }),
      effort(25),
    );
  });

  test('is in no result, so that its selector can go on to look groups up', () => {
    const key = reusing();
    const groups = m.pipe([0, 0, 1, 2], m.groupingBy(key, m.counting()));
    expect([2, 1, 0].map(n => groups.get(key(n)))).toEqual([1, 1, 2]);
    expect([...groups.keys()]).toEqual([0, 1, 2].map(fresh));
  });
});

test('a key that was never changed is the first that was met, also beside one that was', () => {
  const [kept, reused] = [[new Date(5)], [0]];
  const keyOf = n => (n === 5 ? kept : n === 6 ? [new Date(5)] : ((reused[0] = n), reused));
  for (const step of [
    m.groupingBy(keyOf),
    m.toMap(keyOf, n => n, Math.max),
    m.groupAdjacentBy(keyOf),
  ]) {
    expect([...step([1, 5, 6, 2])][1][0]).toBe(kept);
  }
});

test("a user's compare is given the very key that was selected", () => {
  const keys = [['b'], ['a']];
  const byPosition = { compare: (a, b) => keys.indexOf(a) - keys.indexOf(b) };
  expect(m.pipe([1, 0], m.sortBy(m.comparing(n => keys[n], byPosition)), m.toArray())).toEqual([
    0, 1,
  ]);
});
