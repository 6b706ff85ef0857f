import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { anyKey, keysOf, spelt } from '../support/keys.js';
import { mergedInParts, syncPaths } from '../support/paths.js';

function model(keys) {
  const groups = new Map();
  keys.forEach((key, i) => groups.set(spelt(key), [...(groups.get(spelt(key)) ?? []), i]));
  return [...groups];
}

/** Gives each key in the same arrays and Dates, one of each for a place in a key. */
function reusing(keys) {
  const pool = new Map();
  const fill = (key, place) => {
    const isArray = Array.isArray(key);
    if (!isArray && !(key instanceof Date)) return key;
    const own = pool.get(place + isArray) ?? (isArray ? [] : new Date());
    pool.set(place + isArray, own);
    if (isArray) own.splice(0, Infinity, ...key.map((part, i) => fill(part, `${place} ${i}`)));
    else own.setTime(+key);
    return own;
  };
  return i => fill(keys[i], '');
}

describe.each([
  ['collected', syncPaths.piped, anyKey],
  ['compiled', syncPaths.compiled, anyKey],
  // Cloning loses which object a key is.
  ['merged from cloned states', (xs, step) => mergedInParts(7, xs, step), keysOf()],
])('%s', (_, run, key) => {
  test.each([
    ['fresh', keys => i => keys[i]],
    ['reused', reusing],
  ])('groups by %s keys as a plain model does, and finds each', (_, selectorOf) => {
    fc.assert(
      fc.property(fc.array(key, { maxLength: 60, size: 'max' }), key, (keys, other) => {
        const groups = run([...keys.keys()], m.groupingBy(selectorOf(keys)));
        const expected = model(keys);
        expect([...groups].map(([each, group]) => [spelt(each), group])).toEqual(expected);
        for (const each of [...keys, other]) {
          expect(groups.get(each)).toEqual(new Map(expected).get(spelt(each)));
        }
      }),
      effort(100),
    );
  });
});

describe('many integer keys', () => {
  /** Runs of neighbours, up or down, which start near each other or far apart, and a few other keys. */
  const keyLists = fc
    .array(
      fc.oneof(
        {
          weight: 5,
          arbitrary: fc
            .tuple(
              fc.constantFrom(0, -90, 300, 5000, 2 ** 31 - 100, 100 - 2 ** 31),
              fc.constantFrom(1, -1, 3, -20),
              fc.constantFrom(5, 70, 150),
            )
            .map(([start, step, length]) => Array.from({ length }, (_, i) => start + i * step)),
        },
        fc.constantFrom([-0], [0.5], ['1'], [NaN], [undefined], [[1]]),
      ),
      { maxLength: 6 },
    )
    .map(lists => lists.flat());
  const forAll = check => fc.assert(fc.property(keyLists, keyLists, check), effort(150));
  const spellings = map => [...map].map(([key, value]) => [spelt(key), value]);

  test.each([
    ['collected', syncPaths.piped],
    ['merged from cloned states', (xs, step) => mergedInParts(100, xs, step)],
  ])('are grouped in order of first encounter, %s', (_, run) =>
    forAll(keys => {
      const groups = run(
        [...keys.keys()],
        m.groupingBy(i => keys[i]),
      );
      expect(spellings(groups)).toEqual(model(keys));
    }),
  );

  test('keep a value that is undefined', () =>
    forAll(keys => {
      const pairs = keys.map(key => [key, undefined]);
      const map = m.pipe(
        pairs,
        m.toMap(0, 1, () => 'repeated'),
      );
      expect(spellings(map)).toEqual(
        model(keys).map(([key, places]) => [key, places.length > 1 ? 'repeated' : undefined]),
      );
    }));

  test('find their matches in a join', () =>
    forAll((some, more) => {
      const [keys, others] = [
        [0, ...some],
        [1, ...more],
      ];
      const counts = new Map(model(others).map(([key, places]) => [key, places.length]));
      const expected = keys.map(key => (key === undefined ? 0 : (counts.get(spelt(key)) ?? 0)));
      const [rows, otherRows] = [keys, others].map(list => list.map(key => ({ key })));
      const countsBy = (step, count) => m.pipe(rows, step, m.map(count), m.toArray());
      expect(countsBy(m.groupJoin(otherRows, 'key', 'key'), ([, all]) => all.length)).toEqual(
        expected,
      );
      expect(
        countsBy(m.groupJoin(otherRows, 'key', 'key', { n: m.counting() }), row => row.n),
      ).toEqual(expected);
    }));
});
