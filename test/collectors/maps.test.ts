import fc from 'fast-check';
import * as m from 'millrace';
import { compile } from 'millrace/compile';
import { deepStrictEqual } from 'node:assert';

const keys = fc.constantFrom(1, '1', [], [1], [1, 2], [[1], 2], new Date(1), [new Date(1)], null);
const spell = key => JSON.stringify(key);
const grouping = m.groupingBy(
  ([key]) => key,
  m.summing(([, value]) => value),
);

describe.each([
  ['groupingBy', grouping],
  ['compiled groupingBy', compile(grouping)],
  [
    'merged groupingBy',
    pairs => m.merging(grouping)(pairs.map(pair => m.partial(grouping)([pair]))),
  ],
  ['toMap', m.toMap()],
])('the Map of %s', (_, collect) => {
  test('follows the equality rule in get, has, set and delete', () => {
    const calls = fc.array(
      fc.tuple(fc.constantFrom('get', 'has', 'set', 'delete', 'clear'), keys, fc.nat()),
    );
    const entries = fc.uniqueArray(fc.tuple(keys, fc.nat()), { selector: ([key]) => spell(key) });
    fc.assert(
      fc.property(entries, calls, (pairs, script) => {
        const map = collect(pairs);
        const model = new Map(pairs.map(([key, value]) => [spell(key), value]));
        for (const [method, key, value] of script) {
          const expected = model[method](spell(key), value);
          expect(map[method](structuredClone(key), value)).toBe(
            expected === model ? map : expected,
          );
        }
        expect([...map].map(([key, value]) => [spell(key), value])).toEqual([...model]);
      }),
    );
  });

  test('is deeply equal to a plain Map', () => {
    const pairs = () => [
      [['SFO', 3], 1],
      [new Date(0), 2],
      ['JFK', 3],
    ];
    deepStrictEqual(collect(pairs()), new Map(pairs()));
    deepStrictEqual(new Map(pairs()), collect(pairs()));
    expect(collect(pairs())).toStrictEqual(new Map(pairs()));
    expect(new Map(pairs())).toStrictEqual(collect(pairs()));
    expect(collect(pairs())).not.toEqual(new Map([[['SFO', 3], 9], ...pairs().slice(1)]));
  });
});
