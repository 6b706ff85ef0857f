import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { allPaths } from '../support/paths.js';
import { tracked } from '../support/sources.js';

const versions = fc.uniqueArray(fc.record({ id: fc.nat(6), n: fc.nat(1) }), {
  selector: row => row.id,
});
const isSame = (a, b) => a.n === b.n;
const always = () => true;

test.each([
  ['a function', 'id', isSame],
  ['an Eq', row => new Date(row.id), { equals: isSame }],
  ['names', ['id'], ['n']],
])('it matches a plain model on every path, with %s', (_, key, same) =>
  fc.assert(
    fc.asyncProperty(versions, versions, async (earlier, later) => {
      const pairs = later.map(after => ({
        before: earlier.find(row => row.id === after.id),
        after,
      }));
      const kept = pairs.filter(({ before }) => before);
      for (const run of Object.values(allPaths)) {
        expect(await run(later, m.diffBy(earlier, key, same))).toEqual({
          added: pairs.filter(({ before }) => !before).map(({ after }) => after),
          removed: earlier.filter(row => !later.some(({ id }) => id === row.id)),
          changed: kept.filter(({ before, after }) => !isSame(before, after)),
          unchanged: kept
            .filter(({ before, after }) => isSame(before, after))
            .map(({ after }) => after),
        });
      }
    }),
    effort(40),
  ),
);

test('named fields compare by the equality rule', () => {
  const row = () => ({ id: 1, at: new Date(5), tags: ['a'], n: NaN });
  expect(m.diffBy([row()], 'id', ['at', 'tags', 'n'])([row()]).unchanged).toHaveLength(1);
});

test('the function gets the earlier element first, and undefined is an element', () => {
  expect(
    m.diffBy(
      [undefined],
      () => 0,
      (a, b) => a === undefined && b === 1,
    )([1]).unchanged,
  ).toEqual([1]);
});

test('a selector may reuse its array', () => {
  const key = [];
  const diff = m.diffBy([1, 2], n => ((key[0] = n), key), always)([2, 3]);
  expect(diff).toEqual({ added: [3], removed: [1], changed: [], unchanged: [2] });
});

test.each([
  [[1, 1], [], 'the earlier version'],
  [[1], [1, 1], 'the input'],
  [[], [1, 1], 'the input'],
])('a repeated key is an error, from %j to %j', (earlier, later, side) => {
  expect(() => m.diffBy(earlier, n => [n], always)(later)).toThrow(
    `diffBy: the key [1] is repeated in ${side}`,
  );
});

test('the earlier version is closed on an error, and a generator is not read twice', () => {
  const earlier = tracked([1, 1, 2]);
  expect(() => m.diffBy(earlier, String, always)([])).toThrow('repeated');
  expect(earlier.closed).toBe(1);

  const once = m.diffBy([1].values(), String, always);
  expect(once([]).removed).toEqual([1]);
  expect(() => once([])).toThrow('to read this twice');
});
