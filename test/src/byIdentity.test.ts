import * as m from 'millrace';
import { allPaths } from '../support/paths.js';

/** An object that fails the test if anything reads it. */
const unreadable = () =>
  new Proxy(
    {},
    Object.fromEntries(
      ['get', 'has', 'ownKeys', 'getPrototypeOf'].map(trap => [
        trap,
        () => {
          throw new Error(`${trap} was called`);
        },
      ]),
    ),
  );

const key = m.byIdentity('owner');
const count = m.counting();

describe.each(Object.entries(allPaths))('%s', (_, run) => {
  describe.each([
    ['records that are equal', () => ({ name: 'Ann' })],
    ['arrays with a null', () => [null]],
    ['objects that must not be read', unreadable],
  ])('on %s', (_, make) => {
    const [a, b] = [make(), make()];
    const rows = [a, b, a].map((owner, at) => ({ owner, at, kind: 'x' }));
    const nameOf = owner => (owner === a ? 'a' : owner === b ? 'b' : owner);
    const owners = m.mapping(row => nameOf(row.owner), m.toArray());
    const firsts = m.mapping(([owner]) => nameOf(owner), m.toArray());
    const others = [{ who: b, note: 1 }];
    const who = m.byIdentity('who');

    test.each([
      ['distinctBy', [m.distinctBy(key), owners], ['a', 'b']],
      ['duplicatesBy', [m.duplicatesBy(key), owners], ['a']],
      ['groupingBy', [m.groupingBy(key, count), firsts], ['a', 'b']],
      ['groupingBy with keys', [m.groupingBy(key, count, { keys: [b] }), map => map.get(b)], 1],
      [
        'toMap',
        [m.toMap(key, 'at', { keep: 'last' }), map => [map.get(a), map.has(make())]],
        [2, false],
      ],
      ['groupAdjacentBy', [m.groupAdjacentBy(key), firsts], ['a', 'b', 'a']],
      ['perKey', [m.perKey(key, m.take(1)), owners], ['a', 'b']],
      ['countingDistinct', [m.countingDistinct(key)], 2],
      ['approxDistinct', [m.approxDistinct(key)], 2],
      ['aggregateBy', [m.aggregateBy({ owner: key }, { count }), owners], ['a', 'b']],
      [
        'aggregateBy two',
        [m.aggregateBy({ owner: key, kind: 'kind' }, { count }), owners],
        ['a', 'b'],
      ],
      ['pivot', [m.pivot({ owner: key }, 'kind', count), owners], ['a', 'b']],
      ['subtotalsBy', [m.subtotalsBy({ owner: key }, { count }), owners], ['a', 'b', undefined]],
      ['filterBy', [m.filterBy(key, b), owners], ['b']],
      ['preferring', [m.sortBy(m.preferring(key, [b])), owners], ['b', 'a', 'a']],
      ['innerJoin', [m.innerJoin(others, key, 'who', 'note'), owners], ['b']],
      ['innerJoin by the other key', [m.innerJoin(others, 'owner', who, 'note'), owners], ['b']],
      ['leftJoin', [m.leftJoin(others, key, 'who', 'note'), m.counting('note')], 1],
      ['fullJoin', [m.take(1), m.fullJoin(others, 'owner', who, 'note'), owners], ['a', 'b']],
      ['groupJoin', [m.groupJoin(others, key, 'who', { count }), m.summing('count')], 1],
      [
        'asOfJoin',
        [
          m.asOfJoin(
            [rows[1]],
            () => 0,
            () => 0,
            { n: 'at' },
            { by: key },
          ),
          m.counting('n'),
        ],
        1,
      ],
      ['mode', [m.mode(key), ({ value }) => nameOf(value)], 'a'],
      ['aggregateAdjacentBy', [m.aggregateAdjacentBy({ owner: key }, {}), owners], ['a', 'b', 'a']],
      [
        'rangeJoin',
        [
          m.rangeJoin(others, 'at', [() => 0, () => 9], 'note', { by: key, otherBy: 'who' }),
          m.counting('note'),
        ],
        1,
      ],
      ['intersectionBy', [m.intersectionBy(others, key, 'who'), owners], ['b']],
      ['differenceBy', [m.differenceBy(others, 'owner', who), owners], ['a', 'a']],
      ['diffBy', [m.take(2), m.diffBy([rows[1]], key, ['at']), diff => owners(diff.added)], ['a']],
    ])('%s counts objects by identity', async (_, steps, expected) => {
      expect(await run(rows, ...steps)).toEqual(expected);
    });
  });
});

test('it is an ordinary selector, and primitives count as ever', () => {
  const record = {};
  expect(m.byIdentity()(record)).toBe(record);
  expect([...m.pipe([1, 1, '1'], m.groupingBy(m.byIdentity(), count))]).toEqual([
    [1, 2],
    ['1', 1],
  ]);
  expect(m.pipe([{ id: 1, owner: record }], m.toMap('id', key)).get(1)).toBe(record);
});

test('its Map stays a plain one, even if it was empty', () => {
  expect(m.groupingBy(key)([]).set({}, 1).set({}, 2).size).toBe(2);
});

test('it refuses what is no selector, and a join with a list of names', () => {
  expect(() => m.byIdentity(['a'])).toThrow('byIdentity: expected a function or a property name');
  expect(() => m.innerJoin([], key, ['a', 'b'])).toThrow(
    'innerJoin: expected one name or a function',
  );
});
