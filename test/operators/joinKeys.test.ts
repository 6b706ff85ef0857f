import * as m from 'millrace';
import { Money } from '../support/keys.js';
import { allPaths, pulledAndPushed } from '../support/paths.js';
import { tracked } from '../support/sources.js';

const rowsOf = keys => keys.map((k, at) => ({ k, at }));
const paths = {
  ...allPaths,
  looped: (source, step) => [...step(source)],
  perKey: (source, step, last) => m.pipe(source, m.perKey('at', step), last),
};

/** Each gives the step, and what shows of a value whether it had a match. */
const JOINS = {
  innerJoin: [others => m.innerJoin(others, 'k', 'k'), () => true],
  leftJoin: [others => m.leftJoin(others, 'k', ['k'], { match: 'at' }), row => row.match >= 0],
  fullJoin: [others => m.fullJoin(others, ['k'], 'k'), pair => pair.every(m.isSome)],
  groupJoin: [others => m.groupJoin(others, 'k', 'k'), ([, matches]) => matches.length > 0],
  'groupJoin with collectors': [
    others => m.groupJoin(others, 'k', 'k', { n: m.counting() }),
    row => row.n > 0,
  ],
  asOfJoin: [
    others =>
      m.asOfJoin(
        others,
        () => 0,
        () => 0,
        { match: 'at' },
        { by: 'k' },
      ),
    row => row.match >= 0,
  ],
};
const SET_OPERATIONS = {
  intersectionBy: [others => m.intersectionBy(others, 'k', ['k'])],
  differenceBy: [others => m.differenceBy(others, 'k')],
  diffBy: [others => m.flow(m.diffBy(others, ['k'], ['at']), diff => diff.added)],
};
const INCOMPLETE = [null, undefined, [1, null], [undefined, 1], m.none, [1, m.none]];
const WITH_NULL_INSIDE = [{ id: 1, deletedAt: null }, m.some(null), [[null]]];

describe.each(Object.entries(JOINS))('%s', (_, [step, isMatch]) => {
  test.each(Object.entries(paths))('matches no incomplete key: %s', async (_, run) => {
    const rows = rowsOf([
      ...INCOMPLETE,
      ...WITH_NULL_INSIDE,
      0,
      '',
      NaN,
      [1, 2],
      Buffer.of(1),
      new Money(1),
    ]);
    const values = await run(rows, step(rows), m.toArray());
    expect(values.filter(isMatch)).toHaveLength(rows.length - INCOMPLETE.length);
  });
});

test('a row that one left join has missed matches no keyless row in the next', () => {
  const steps = [
    m.leftJoin([{ id: 1, regionId: 5 }], 'shopId', 'id', 'regionId'),
    m.leftJoin([{ name: 'nowhere' }], 'regionId', 'id', 'name'),
  ];
  expect(pulledAndPushed([{ shopId: 2 }], ...steps)[0].name).toBeUndefined();
});

test('the root of a linked structure is a key, though it has no parent', () => {
  const root = { parent: null, children: [] };
  root.children.push({ parent: root });
  expect([...m.innerJoin(rowsOf([root]), 'k', 'k')(rowsOf([root]))]).toHaveLength(1);
});

test('set operations match missing keys', () => {
  const rows = rowsOf(INCOMPLETE);
  expect(pulledAndPushed(rows, m.intersectionBy(rows, 'k'))).toEqual(rows);
  expect(m.diffBy(rows, 'k', ['at'])(rows).unchanged).toEqual(rows);
});

describe.each(Object.entries({ ...JOINS, ...SET_OPERATIONS }))('%s', (title, [step]) => {
  const [name] = title.split(' ');
  const runs = Object.entries(paths).filter(([path]) => name !== 'diffBy' || path !== 'perKey');

  test.each([
    ['1', 1, '"1" and the other 1'],
    [4n, 4, '4n and the other 4'],
    ['1', new Money(1), '"1" and the other Money("1")'],
    [[1, 2], [1, 2, 3], '[1, 2] and the other [1, 2, 3]'],
    [[1, 2n], [1, 2], '[1, 2n] and the other [1, 2]'],
    [{ a: 1 }, { a: '1' }, '{"a":1} and the other {"a":"1"}'],
    [0, new Date(0), '0 and the other Date("1970-01-01T00:00:00.000Z")'],
  ])('refuses %p against %p', async (key, otherKey, shown) => {
    for (const [, run] of runs) {
      const attempt = async () =>
        run(rowsOf([null, key]), step(rowsOf([null, otherKey])), m.toArray());
      await expect(attempt()).rejects.toThrow(
        `${name}: the two sides share no kind of key: one has ${shown}`,
      );
    }
  });

  test.each([
    [['1', 2], [1]],
    [[2], ['1', 1]],
    [[null], [1]],
    [['1'], [undefined]],
    [['1'], []],
    [[], [1]],
    [[{ a: 1 }], [{ a: 2, b: '' }]],
  ])('takes %j with %j', async (keys, otherKeys) => {
    for (const [, run] of runs) {
      expect(await run(rowsOf(keys), step(rowsOf(otherKeys)), m.toArray())).toBeInstanceOf(Array);
    }
  });
});

test('a run that stops early is refused too, and closes its source', () => {
  const join = m.leftJoin(rowsOf([1]), 'k', 'k');
  const ends = [m.first(), ([first]) => first];
  for (const end of ends) {
    const source = tracked(rowsOf(['1', '2']));
    expect(() => m.pipe(source, join, end)).toThrow('share no kind');
    expect(source.closed).toBe(1);
  }
});

test("a callback's error wins over the complaint", () => {
  const failing = m.forEach(() => JSON.parse('{'));
  expect(() => m.pipe(rowsOf(['1']), m.leftJoin(rowsOf([1]), 'k', 'k'), failing)).toThrow('JSON');
});

test('the selectors of asOfJoin may all reuse one Date', () => {
  const date = new Date();
  const reading = name => row => (date.setTime(row[name]), date);
  const join = m.asOfJoin([{ day: 1, at: 5, rate: 2 }], reading('at'), reading('at'), 'rate', {
    by: reading('day'),
  });
  const rows = [6, 7].map(at => ({ day: 1, at }));
  expect(pulledAndPushed(rows, join).map(row => row.rate)).toEqual([2, 2]);
});
