// No step gives a false type for a name that is chosen at run time, or for totals that may have no rows.
import { expectTypeOf } from 'expect-type';
import * as m from 'millrace';

declare const sales: { shop: string; x: number; y: number }[];
declare const cells: Record<string, string>[];
declare const name: string;
declare const names: string[];
declare const some: ('x' | 'y')[];
const one = <A>(rows: Iterable<A>): A => [...rows][0];

const derived = one(m.pipe(sales, m.derive({ [name]: row => row.x })));
expectTypeOf(derived.shop).toEqualTypeOf<string | number>();
expectTypeOf(derived[name]).toEqualTypeOf<number>();
expectTypeOf(one(m.pipe(sales, m.attach({ [name]: m.counting() }))).shop).toEqualTypeOf<string>();
expectTypeOf(one(m.pipe(cells, m.attach({ [name]: m.counting() })))[name]).toEqualTypeOf<
  string | number
>();
expectTypeOf(one(m.pipe(cells, m.derive({ [name]: () => 1 }))).other).toEqualTypeOf<
  string | number
>();
expectTypeOf(
  one(
    m.pipe(
      sales,
      m.bind(name, () => [true]),
    ),
  ).shop,
).toEqualTypeOf<string>();
expectTypeOf(
  one(m.pipe(sales, m.aggregateBy({ [name]: 'shop' }, { [name + 1]: m.counting() })))[name],
).toEqualTypeOf<string | number>();

expectTypeOf(one(m.pipe(cells, m.unpivot(names, 'column', 'cell'))).other).toEqualTypeOf<
  string | undefined
>();
expectTypeOf(one(m.pipe(sales, m.unpivot(some, 'column', 'cell')))).toEqualTypeOf<{
  shop: string;
  x?: number;
  y?: number;
  column: 'x' | 'y';
  cell: number;
}>();

const totals = { n: m.counting(), mean: m.averaging((sale: { x: number }) => sale.x) };
expectTypeOf(m.pipe(sales, m.aggregateBy([], totals))).toEqualTypeOf<
  { n: number; mean: number | undefined }[]
>();
expectTypeOf(m.pipe(sales, m.aggregateBy(some, totals))[0].mean).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(m.pipe(sales, m.aggregateBy(['shop'], totals))[0].mean).toEqualTypeOf<number>();
expectTypeOf(m.pipe(sales, m.aggregateAdjacentBy('shop', totals), m.toArray())).toEqualTypeOf<
  { shop: string; n: number; mean: number }[]
>();
expectTypeOf(m.pipe(sales, m.aggregateBy([], totals), m.toPlain())).toEqualTypeOf<
  { n: number; mean: number | null }[]
>();

declare const logs: { level: string }[];
expectTypeOf(
  m.pipe(logs, m.subtotalsBy('level', { n: m.counting() }, { level: 'depth' })),
).toEqualTypeOf<{ level: string | undefined; depth: number; n: number }[]>();
// @ts-expect-error The key has the name of the level.
m.pipe(logs, m.subtotalsBy('level', { n: m.counting() }));

declare const prices: { store: string; from: number; to: number | null; price: number }[];
expectTypeOf(
  one(
    m.pipe(
      sales,
      m.rangeJoin(prices, 'x', ['from', 'to'], 'price', { by: 'shop', otherBy: 'store' }),
    ),
  ).price,
).toEqualTypeOf<number | undefined>();
// @ts-expect-error The others have no such column.
m.pipe(sales, m.rangeJoin(prices, 'x', ['from', 'to'], 'price', { by: 'shop' }));
// @ts-expect-error The point is a string, and the ends are numbers.
m.pipe(sales, m.rangeJoin(prices, 'shop', ['from', 'to'], 'price'));
expectTypeOf(one(m.pipe(prices, m.attach({ end: m.fillForward('to') }))).end).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(
  one(
    m.pipe(
      prices,
      m.aggregateBy('store', {
        a: m.mode('price'),
        b: m.mode('to'),
        c: m.averaging('price', { weight: 'to' }),
      }),
    ),
  ),
).toEqualTypeOf<{ store: string; a: number; b: number | undefined; c: number | undefined }>();
