// With a joined string for several keys. `d3-nested` has the nested Maps of d3's own docs.
import * as d3 from 'd3-array';

const price = r => r.price;
const items = r => r.items;
const countAndTotal = g => [g.length, d3.sum(g, price)];

/** What each question makes of a group. */
export const FIGURES = {
  sum: g => d3.sum(g, items),
  means: g => [d3.mean(g, items), d3.mean(g, r => r.points), d3.mean(g, price)],
  daily: g => d3.mean(g, price),
  extremes: g => d3.extent(g, price),
  top: g => d3.quickselect(g.map(price), 1, 0, g.length - 1, d3.descending).slice(0, 2),
  pair: g => d3.sum(g, items),
  six: g => [
    g.length,
    d3.sum(g, items),
    d3.sum(g, r => r.points),
    d3.mean(g, price),
    ...d3.extent(g, price),
  ],
  median: g => d3.median(g, price),
  dated: countAndTotal,
  wide: countAndTotal,
};

export const answersOf = keys =>
  Object.fromEntries(
    Object.entries(keys).map(([question, each]) => [
      question,
      rows => d3.rollup(rows, FIGURES[question], ...each),
    ]),
  );

export const ONE_KEY = {
  sum: [r => r.shop],
  means: [r => r.till],
  daily: [r => r.day],
  extremes: [r => r.product],
  top: [r => r.customer],
};

export const answers = answersOf({
  ...ONE_KEY,
  pair: [r => `${r.shop}|${r.brand}`],
  six: [r => `${r.shop}|${r.till}`],
  median: [r => `${r.till}|${r.clerk}`],
  dated: [r => `${r.shop}|${+r.day}`],
  wide: [r => `${r.shop}|${r.brand}|${r.product}|${r.till}|${r.clerk}|${r.customer}`],
});

export function* rowsIn(groups, before = []) {
  for (const [key, result] of groups) {
    const keys = [...before, ...(typeof key === 'string' ? key.split('|') : [key])];
    if (result instanceof Map) yield* rowsIn(result, keys);
    else yield keys.concat(result);
  }
}
