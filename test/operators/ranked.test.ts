import * as d3 from 'd3-array';
import fc from 'fast-check';
import * as m from 'millrace';
import { effort } from '../support/effort.js';
import { mergedInParts, pulledAndPushed } from '../support/paths.js';

const ranksOf = (xs, ...orders) =>
  pulledAndPushed(xs, m.ranked(...orders)).map(row => [row.element, row.rank, row.denseRank]);

test('it agrees with d3.rank, also before take and in parts', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6)), fc.nat(4), (scores, count) => {
      const rows = scores.map((score, i) => ({ score, i }));
      const ranks = d3.rank(scores, d3.descending);
      const ranked = m.ranked(m.desc('score'));
      const all = pulledAndPushed(rows, ranked);
      expect(all.map(row => row.rank)).toEqual(all.map(row => ranks[row.element.i] + 1));
      expect(all.map(row => row.element)).toEqual(d3.sort(rows, row => -row.score));

      const best = m.flow(ranked, m.take(count), m.toArray());
      expect(best(rows)).toEqual(all.slice(0, count));
      expect(mergedInParts(3, rows, best)).toEqual(all.slice(0, count));
    }),
    effort(100),
  );
});

test('a tie is one on all the orders, and missing keys tie last', () => {
  expect(ranksOf(['b', 'aa', 'a', 'b'], 'length', s => s).map(([, rank]) => rank)).toEqual([
    1, 2, 2, 4,
  ]);
  expect(ranksOf([null, 1, NaN])).toEqual([
    [1, 1, 1],
    [null, 2, 2],
    [NaN, 2, 2],
  ]);
});

test('a selector runs once for an element, and may reuse its Date', () => {
  const [date, seen] = [new Date(0), []];
  const rows = m.pipe(
    [2, 1, 2],
    m.ranked(n => (seen.push(n), date.setTime(n), date)),
    m.toArray(),
  );
  expect(rows.map(row => row.rank)).toEqual([1, 2, 2]);
  expect(seen).toEqual([2, 1, 2]);
});
