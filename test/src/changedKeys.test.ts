// Keys that change, that share large parts, or that are many.
import { jest } from '@jest/globals';
import * as m from 'millrace';
import { allPaths, mergedInParts } from '../support/paths.js';

const itself = x => x;

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  test.each([
    ['distinct', m.distinct()],
    ['dedupeAdjacent', m.dedupeAdjacent()],
  ])('%s takes a record once, even if it changes in between', async (_, step) => {
    const record = { n: 0 };
    await run(
      [record, record, record],
      step,
      m.forEach(each => void each.n++),
    );
    expect(record.n).toBe(1);
  });

  test('toSet and countingDistinct take a record once, even if it changes in between', async () => {
    const record = { n: 0 };
    const both = m.teeing([m.toSet(), m.countingDistinct()]);
    const [set, count] = await run(
      [record, record],
      m.tap(each => void each.n++),
      both,
    );
    expect([set.size, count, [...set][0] === record]).toEqual([1, 1, true]);
  });

  test.each([
    ['a record', n => ({ n }), key => key.n++],
    ['an array', n => [n], key => key[0]++],
  ])('a result finds %s that it holds, though that has changed', async (_, make, change) => {
    const [a, b] = [1, 2].map(make);
    const [map, set] = await run(
      [
        [a, 'a'],
        [b, 'b'],
      ],
      m.teeing([m.toMap(), m.mapping(([key]) => key, m.toSet())]),
    );
    [a, b].forEach(change);
    expect([map.get(a), map.get(b), set.has(b)]).toEqual(['a', 'b', true]);
    expect([map.delete(a), [...map.values()], set.add(b).size]).toEqual([true, ['b'], 2]);
  });

  test('a column of a key may be a reused record, and shows the very record if it is not', async () => {
    const [reused, kept] = [{ n: 0 }, { n: 9 }];
    const keyOf = n => (n === 9 ? kept : Object.assign(reused, { n }));
    const rows = await run(
      [1, 9, 2, 1],
      m.aggregateBy({ all: () => 0, key: keyOf }, { n: m.counting() }),
    );
    expect(rows.map(row => [row.key.n, row.n])).toEqual([
      [1, 2],
      [9, 1],
      [2, 1],
    ]);
    expect(rows[1].key).toBe(kept);
  });

  test('no step draws from Math.random', async () => {
    const random = jest.spyOn(Math, 'random');
    const rows = [...m.range(0, 300)].map(n => ({ n, odd: n % 2 }));
    await run(
      rows,
      m.derive({ twice: row => 2 * row.n }),
      m.distinct(),
      m.groupingBy(['n', 'odd']),
    );
    expect(random).not.toHaveBeenCalled();
    random.mockRestore();
  });
});

test('a reused key survives a clone that is made after later parts have changed it', () => {
  const reused = [0];
  const counts = m.groupingBy(n => Object.assign(reused, [n]), m.counting());
  const states = [[1], [2], [1]].map(m.partial(counts));
  expect([...m.merging(counts)(structuredClone(states))].map(([[n], count]) => [n, count])).toEqual(
    [
      [1, 2],
      [2, 1],
    ],
  );
  expect([...mergedInParts(1, [1, 2, 1], counts).values()]).toEqual([2, 1]);
});

test('a named predicate sees a change inside the record that it tests', () => {
  const user = { address: { city: 'Oslo' } };
  const tests = [m.equals, key => m.isIn([key])].map(test => test({ address: { city: 'Oslo' } }));
  expect(tests.map(test => test(user))).toEqual([true, true]);
  user.address.city = 'Rome';
  expect(tests.map(test => test(user))).toEqual([false, false]);
});

test('a step reads a record inside its keys once', () => {
  let reads = 0;
  const inner = {
    get n() {
      return ++reads;
    },
  };
  expect(
    m.pipe(
      m.range(0, 100),
      m.groupingBy(n => [n % 2, inner]),
    ).size,
  ).toBe(2);
  expect(reads).toBe(1);
});

describe.each([
  ['a record', numbers => ({ ...numbers })],
  ['an array', itself],
])('rows that share %s', (_, make) => {
  test.each([
    ['distinct', () => m.flow(m.distinct(), m.counting())],
    ['toSet', () => m.toSet()],
    ['dedupeAdjacent', () => m.flow(m.dedupeAdjacent(), m.counting())],
    ['groupAdjacentBy', () => m.flow(m.groupAdjacentBy(itself), m.counting())],
    ['approxDistinct', () => m.approxDistinct()],
    ['equals', rows => m.flow(m.filter(m.equals(structuredClone(rows[0]))), m.counting())],
    ['innerJoin', rows => m.flow(m.innerJoin(rows, itself, itself), m.counting())],
    ['diffBy', rows => m.diffBy(rows, 'id', ['shared'])],
  ])('take linear work in %s', (_, stepFor) => {
    const [few, many] = [500, 2000].map(size => {
      let reads = 0;
      const shared = new Proxy(make([...m.range(0, size)]), {
        get: (target, name) => (reads++, target[name]),
      });
      const rows = Array.from({ length: size }, (_, id) => ({ id, shared }));
      stepFor(rows.map(({ id }) => ({ id, shared: make([...m.range(0, size)]) })).slice(0, 3))(
        rows,
      );
      return reads;
    });
    expect(many).toBeLessThan(5 * few + 10);
  });
});

test('to filter by a node with parent links reads no other node', () => {
  let reads = 0;
  const root = { children: [] };
  for (let i = 0; i < 1000; i++) {
    root.children.push({
      parent: root,
      get id() {
        return reads++;
      },
    });
  }
  expect(m.pipe(root.children, m.filterBy('parent', root), m.counting())).toBe(1000);
  expect(reads).toBeLessThan(5);
});

test('long Buffers that differ only at their ends are told apart, and a reused one counts as it was', () => {
  const reused = Buffer.alloc(8192);
  const keyOf = n => (reused.writeUInt16BE(n % 1000, 8190), reused);
  expect(m.pipe(m.range(0, 2000), m.distinctBy(keyOf), m.counting())).toBe(1000);
});
