import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { pipe } from 'millrace';

interface Day {
  id: number;
  date: Date;
  shop: string;
  sales: number;
  rating: number | null;
}
declare const days: Day[];
declare const saved: { id: number; sales: number }[];

expectTypeOf(
  pipe(
    days,
    m.rollingBy('date', 7, m.teeing({ mean: m.averaging('sales'), peak: m.maxBy('sales') })),
    m.toArray(),
  ),
).toEqualTypeOf<[Day, { mean: Option<number>; peak: Option<Day> }][]>();
expectTypeOf(
  pipe(
    days,
    m.rollingBy(day => day.id, 7, m.counting()),
    m.toArray(),
  ),
).toEqualTypeOf<[Day, number][]>();
expectTypeOf(pipe(days, m.rolling(7, m.summing('sales')), m.toArray())).toEqualTypeOf<
  [Day, number][]
>();
expectTypeOf(
  pipe(
    days,
    m.rolling(
      7,
      m.summing(day => day.sales),
    ),
    m.toArray(),
  ),
).toEqualTypeOf<[Day, number][]>();
expectTypeOf(pipe(days, m.rolling(7, m.toArray()), m.toArray())).toEqualTypeOf<[Day, Day[]][]>();
expectTypeOf(pipe([1], m.rolling(7, m.averaging()), m.toArray())).toEqualTypeOf<
  [number, Option<number>][]
>();
expectTypeOf(
  pipe(
    days,
    m.groupingBy('shop', m.flow(m.rolling(7, m.summing('sales')), m.values(), m.toArray())),
  ),
).toEqualTypeOf<Map<string, number[]>>();
// A collector of wider elements does not widen them.
const total = m.summing((row: { sales: number }) => row.sales);
expectTypeOf(pipe(days, m.rolling(7, total), m.toArray())).toEqualTypeOf<[Day, number][]>();
expectTypeOf(pipe(days, m.rollingBy('date', 7, total), m.toArray())).toEqualTypeOf<
  [Day, number][]
>();
// @ts-expect-error Text is no key for a span.
pipe(days, m.rollingBy('shop', 7, m.counting()));

expectTypeOf(pipe(days, m.ranked(m.desc('sales'), 'shop'), m.toArray())).toEqualTypeOf<
  { element: Day; rank: number; denseRank: number }[]
>();

expectTypeOf(pipe(days, m.diffBy(days, 'id', ['sales'])).changed).toEqualTypeOf<
  { before: Day; after: Day }[]
>();
const diff = pipe(
  days,
  m.diffBy(
    saved,
    row => row.id,
    (a, b) => a.sales === b.sales && b.shop !== '',
  ),
);
expectTypeOf(diff.added).toEqualTypeOf<Day[]>();
expectTypeOf(diff.removed).toEqualTypeOf<typeof saved>();
expectTypeOf(
  m.diffBy(
    days,
    day => day.id,
    (a, b) => a.sales === b.sales,
  )(days).added,
).toEqualTypeOf<Day[]>();
expectTypeOf(m.diffBy(days, 'id', (a, b) => a.sales === b.sales)(days).added).toEqualTypeOf<
  Day[]
>();
expectTypeOf(m.diffBy(days, ['id', 'shop'], ['sales'])(days).added).toEqualTypeOf<Day[]>();
// @ts-expect-error The earlier version has no shop.
pipe(days, m.diffBy(saved, 'id', ['shop']));

expectTypeOf(
  pipe(
    days,
    m.groupingBy(
      'shop',
      m.teeing({
        spread: m.deviation('sales'),
        tail: m.approxQuantile([0.5, 0.99], 'sales', { error: 0.02 }),
        middle: m.approxQuantile(0.5, day => day.sales),
        ids: m.approxDistinct(['id', 'date']),
        rows: m.approxDistinct(day => day.id),
      }),
    ),
  ),
).toEqualTypeOf<
  Map<
    string,
    {
      spread: Option<number>;
      tail: Option<[number, number]>;
      middle: Option<number>;
      ids: number;
      rows: number;
    }
  >
>();
expectTypeOf(
  pipe(
    days,
    m.correlating(day => +day.date, 'sales'),
    m.orElseThrow(),
  ).slope,
).toEqualTypeOf<number>();
expectTypeOf(pipe([1], m.approxQuantile(0.5, { error: 0.1 }))).toEqualTypeOf<Option<number>>();
pipe(days, m.correlating('sales', 'rating'));
// @ts-expect-error Misspelt.
pipe(days, m.approxDistinct('shp'));
