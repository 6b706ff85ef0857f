import fc from 'fast-check';
import * as m from 'millrace';
import { runInNewContext } from 'node:vm';
import { effort } from '../support/effort.js';

const identities = [{}, {}];
const { key } = fc.letrec(tie => ({
  key: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, -0, 1, '1', 1n, NaN, null, undefined, '', '1,1', ...identities),
    fc.constantFrom(0, 1, NaN).map(time => new Date(time)),
    fc.array(tie('key'), { maxLength: 2 }),
  ),
}));

function equal(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((x, i) => equal(x, b[i]));
  }
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  return [a].includes(b);
}

const itself = x => x;
const users = {
  equals: (a, b) => m.equals(a)(b),
  isIn: (a, b) => m.isIn([a])(b),
  filterBy: (a, b) => m.pipe([{ b }], m.filterBy('b', a), m.counting()) === 1,
  distinct: (a, b) => m.pipe([a, b], m.distinct(), m.counting()) === 1,
  dedupeAdjacent: (a, b) => m.pipe([a, b], m.dedupeAdjacent(), m.counting()) === 1,
  groupingBy: (a, b) => m.pipe([a, b], m.groupingBy(itself)).size === 1,
  'groupingBy with keys': (a, b) =>
    [...m.pipe([b], m.groupingBy(itself, m.counting(), { keys: [a] })).values()][0] === 1,
  toMap: (a, b) => m.pipe([a, b], m.toMap(itself, itself, itself)).size === 1,
  intersectionBy: (a, b) => m.pipe([a], m.intersectionBy([b], itself), m.counting()) === 1,
  innerJoin: (a, b) => m.pipe([a], m.innerJoin([b], itself, itself), m.counting()) === 1,
  preferring: (a, b) => m.preferring(itself, [a]).equals(a, b),
};

test.each(Object.entries(users))('%s follows the equality rule', (_, areEqual) => {
  const copy = x => (Array.isArray(x) ? x.map(copy) : x instanceof Date ? new Date(x) : x);
  fc.assert(
    fc.property(key, key, (a, b) => areEqual(a, b) === equal(a, b) && areEqual(a, copy(a))),
    effort(500),
  );
});

test('many keys in one table do not run into each other', () => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 40, size: 'max' }), keys => {
      expect(m.pipe(keys, m.distinct(), m.toArray())).toEqual(
        keys.filter((a, i) => keys.findIndex(b => equal(a, b)) === i),
      );
    }),
  );
});

test.each(Object.entries(users))('%s takes -0 for 0, and NaN for NaN', (_, areEqual) => {
  expect([areEqual(0, -0), areEqual([0, NaN], [-0, NaN])]).toEqual([true, true]);
});

test('the first key met stands in the result', () => {
  const keys = [[1], [1]];
  expect([...m.pipe(keys, m.groupingBy(itself)).keys()][0]).toBe(keys[0]);
  expect([...m.pipe(keys, m.toMap(itself, itself, itself)).keys()][0]).toBe(keys[0]);
});

test('a key counts as it was when met, even if its array is used again', () => {
  const scratch = [];
  expect(
    m.pipe(
      [1, 2, 1],
      m.distinctBy(n => ((scratch[0] = n), scratch)),
      m.toArray(),
    ),
  ).toEqual([1, 2]);
});

test('a Date from another realm is a Date, and an array may hold itself', () => {
  expect(m.equals(new Date(5))(runInNewContext('new Date(5)'))).toBe(true);
  const cyclic = [1];
  cyclic.push([cyclic]);
  expect(m.pipe([cyclic, cyclic, [1]], m.distinct(), m.counting())).toBe(2);
});

test('an object with a getTime of its own is no Date', () => {
  const clock = () => ({ getTime: () => 5 });
  expect([m.equals(clock())(clock()), m.equals(new Date(5))(clock())]).toEqual([false, false]);
});

test('an array that a key holds twice counts by its elements both times', () => {
  const shared = [1];
  expect(m.equals([shared, shared])([[1], [1]])).toBe(true);
});

test.each([
  [[new Date(1)], [1]],
  [[[]], [0]],
  [[[]], [new Date(0)]],
  [[[1], 2], [[1, 2]]],
])('%j and %j differ, though they hold the same numbers', (a, b) => {
  expect([m.equals(a)(b), m.equals(b)(a)]).toEqual([false, false]);
});
