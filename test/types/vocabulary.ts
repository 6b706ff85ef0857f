import { expectTypeOf } from 'expect-type';
import * as m from 'millrace';

interface Sale {
  shop: string;
  quarter: 'Q1' | 'Q2' | null;
  year: number;
  price: number;
  note?: string;
}
declare const sales: Sale[];
declare const plans: { shop: string | null; year: number; plan: number }[];
declare function rowOf<R>(rows: Iterable<R>): R;

// select and derive
expectTypeOf(rowOf(m.pipe(sales, m.select(['price', 'note'])))).toEqualTypeOf<{
  price: number;
  note: string | undefined;
}>();
const prices = m.pipe(sales, m.select(['shop', 'price']));
expectTypeOf(
  rowOf(
    m.pipe(
      prices,
      m.derive({ price: row => `${row.price}`, size: row => (row.price > 1 ? 'large' : 'small') }),
    ),
  ),
).toEqualTypeOf<{ shop: string; price: string; size: 'large' | 'small' }>();
const doubling = m.derive({ twice: (row: { price: number }) => 2 * row.price });
expectTypeOf(rowOf(doubling([{ price: 1 }]))).toEqualTypeOf<{ price: number; twice: number }>();
const priceOf = (row: { price: number }) => row.price;
expectTypeOf(rowOf(m.pipe(prices, m.derive({ again: priceOf })))).toEqualTypeOf<{
  shop: string;
  price: number;
  again: number;
}>();
const taxed = <T extends { price: number }>(rows: T[]) =>
  m.pipe(
    rows,
    m.derive({ tax: row => row.price / 5 }),
    m.sortBy('tax', 'price'),
    m.filter(row => row.tax < row.price),
  );
expectTypeOf(rowOf(taxed([{ id: 'a', price: 1 }]))).toEqualTypeOf<{
  id: string;
  price: number;
  tax: number;
}>();

// The counts and the ranks
expectTypeOf(
  rowOf(
    m.pipe(
      sales,
      m.aggregateBy([], {
        dated: m.counting('quarter'),
        noted: m.counting(sale => sale.note),
        shops: m.countingDistinct(['shop', 'year']),
      }),
      m.attach({
        a: m.rowNumber(),
        b: m.denseRank(m.desc('shops')),
        c: m.percentRank('dated'),
        d: m.ntile(4, row => row.noted),
      }),
    ),
  ),
).toEqualTypeOf<Record<'dated' | 'noted' | 'shops' | 'a' | 'b' | 'c' | 'd', number>>();

// pivot
const listed = m.pipe(sales, m.pivot('shop', 'quarter', m.summing('price'), ['Q1', null]));
expectTypeOf(rowOf(listed)).toEqualTypeOf<{ shop: string; Q1: number; null: number }>();
expectTypeOf(
  rowOf(
    m.pipe(
      sales,
      m.pivot('shop', sale => sale.year, m.averaging('price'), [2025]),
    ),
  ),
).toEqualTypeOf<{ shop: string; 2025: number | undefined }>();
expectTypeOf(rowOf(m.pipe(sales, m.pivot(['shop'], 'quarter', m.counting())))).toEqualTypeOf<{
  shop: string;
  Q1?: number;
  Q2?: number;
  null?: number;
}>();
const open = rowOf(m.pipe(sales, m.pivot({ is: sale => sale.price > 1 }, 'shop', m.counting())));
expectTypeOf([open.is, open.anyShop] as const).toEqualTypeOf<
  readonly [boolean, number | undefined]
>();
declare const chosen: ('Q1' | 'Q2')[];
expectTypeOf(rowOf(m.pipe(sales, m.pivot('year', 'quarter', m.counting(), chosen)))).toEqualTypeOf<{
  year: number;
  Q1?: number;
  Q2?: number;
}>();
// @ts-expect-error There is no such quarter.
m.pipe(sales, m.pivot('shop', 'quarter', m.counting(), ['Q5']));

// unpivot
expectTypeOf(rowOf(m.pipe(listed, m.unpivot(['Q1', 'null'], 'quarter', 'sum')))).toEqualTypeOf<{
  shop: string;
  quarter: 'Q1' | 'null';
  sum: number;
}>();
expectTypeOf(
  rowOf(m.pipe(listed, m.unpivot(['Q1', 'null'], 'quarter', 'Q1'))).Q1,
).toEqualTypeOf<number>();
// @ts-expect-error The row keeps its shop.
m.pipe(listed, m.unpivot(['Q1'], 'shop', 'sum'));

// subtotalsBy
expectTypeOf(
  rowOf(m.pipe(sales, m.subtotalsBy(['year', 'shop'], { mean: m.averaging('price') }))),
).toEqualTypeOf<{
  year: number | undefined;
  shop: string | undefined;
  level: number;
  mean: number | undefined;
}>();
// @ts-expect-error The rows have a level.
m.pipe(sales, m.subtotalsBy('year', { level: m.counting() }));

// fullJoin
expectTypeOf(rowOf(m.pipe(prices, m.fullJoin(plans, 'shop', 'shop', 'plan')))).toEqualTypeOf<{
  shop: string | null;
  price: number | undefined;
  plan: number | undefined;
}>();
const both = rowOf(
  m.pipe(
    sales,
    m.fullJoin(plans, ['shop', 'year'], plan => [plan.shop, plan.year], 'plan'),
  ),
);
expectTypeOf([both.shop, both.year, both.price] as const).toEqualTypeOf<
  readonly [string | null, number, number | undefined]
>();
// prettier-ignore
// @ts-expect-error A function has no column to put the other's key in.
m.pipe(sales, m.fullJoin(plans, sale => sale.shop, 'shop', 'plan'));

// Choices that are made at run time
declare const choices: { by: 'shop' | 'price'; down: boolean }[];
expectTypeOf(
  rowOf(m.pipe(sales, m.sortBy(...choices.map(c => (c.down ? m.desc(c.by) : c.by))))),
).toEqualTypeOf<Sale>();
const orders: m.Order<Sale>[] = ['shop', m.desc('price'), sale => sale.year];
expectTypeOf(rowOf(m.pipe(sales, m.sortBy(...orders)))).toEqualTypeOf<Sale>();
// @ts-expect-error There is no such column.
orders.push('shpo');
declare const dimensions: ('shop' | 'year')[];
expectTypeOf(rowOf(m.pipe(sales, m.aggregateBy(dimensions, { n: m.counting() })))).toEqualTypeOf<{
  shop?: string;
  year?: number;
  n: number;
}>();
