import { desc, from, op } from 'arquero';

export const load = rows => from(rows);

const countAndTotal = { count: op.count(), total: op.sum('price') };

export const answers = {
  sum: t => t.groupby('shop').rollup({ items: op.sum('items') }),
  means: t =>
    t
      .groupby('till')
      .rollup({ items: op.mean('items'), points: op.mean('points'), price: op.mean('price') }),
  daily: t => t.groupby('day').rollup({ price: op.mean('price') }),
  extremes: t => t.groupby('product').rollup({ least: op.min('price'), most: op.max('price') }),
  top: t =>
    t
      .select('customer', 'price')
      .groupby('customer')
      .orderby(desc('price'))
      .slice(0, 2)
      .rollup({ prices: op.array_agg('price') }),
  pair: t => t.groupby('shop', 'brand').rollup({ items: op.sum('items') }),
  six: t =>
    t.groupby('shop', 'till').rollup({
      count: op.count(),
      items: op.sum('items'),
      points: op.sum('points'),
      mean: op.mean('price'),
      least: op.min('price'),
      most: op.max('price'),
    }),
  median: t => t.groupby('till', 'clerk').rollup({ price: op.median('price') }),
  dated: t => t.groupby('shop', 'day').rollup(countAndTotal),
  wide: t =>
    t.groupby('shop', 'brand', 'product', 'till', 'clerk', 'customer').rollup(countAndTotal),
};

export function* rowsIn(table) {
  for (const row of table) yield Object.values(row).flat();
}
