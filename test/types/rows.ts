import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { flights, pets, type Flight } from './fixtures.js';

interface Sale {
  readonly shopId: number;
  date: Date;
  total: number;
}
interface Shop {
  id: number;
  region: string;
  manager?: string;
  opened: Date;
  rating: Option<number>;
}
declare const sales: Sale[];
declare const shops: Shop[];
type SaleRow = { shopId: number; date: Date; total: number };
/** What a step has added to the sales. */
declare function added<R extends SaleRow>(
  rows: Iterable<R>,
): { [K in Exclude<keyof R, keyof Sale>]: R[K] };

// A whole report.
expectTypeOf(
  m.pipe(
    sales,
    m.innerJoin(shops, 'shopId', 'id', 'region'),
    m.aggregateBy(
      { region: 'region', month: s => s.date.toJSON().slice(0, 7) },
      { revenue: m.summing('total'), mean: m.averaging('total') },
    ),
    m.perKey(
      'region',
      m.sortBy('month'),
      m.attach({ before: m.lag('revenue'), quarter: m.rolling(3, m.summing('revenue')) }),
    ),
    m.toArray(),
  ),
).toEqualTypeOf<
  {
    region: string;
    month: string;
    revenue: number;
    mean: number;
    before: number | undefined;
    quarter: number;
  }[]
>();

// A column has no `undefined` only where its collector gives `none` for an empty group alone.
const [group] = m.pipe(
  flights,
  m.aggregateBy(['origin', 'gate'], {
    mean: m.averaging('delay'),
    summary: m.summarizing(f => f.delay),
    least: m.min('delay'),
    most: m.max(f => f.origin),
    best: m.minBy('delay'),
    worst: m.maxBy(f => f.delay),
    median: m.median('delay'),
    quartiles: m.quantile([0.25, 0.75], 'delay'),
    p99: m.approxQuantile(0.99, 'delay'),
    opening: m.first('day'),
    closing: m.last(),
    reduced: m.reducing((a, b) => (a.day < b.day ? a : b)),
    spread: m.deviation('delay'),
    late: m.find(f => f.delay > 0),
    lateMean: m.flow(m.filterBy('delay', m.gt(0)), m.averaging('delay')),
    all: m.toArray(),
    own: group => [...group].length,
  }),
);
expectTypeOf(group).toEqualTypeOf<{
  origin: string;
  gate: string | undefined;
  mean: number;
  summary: m.Summary;
  least: number;
  most: string;
  best: Flight;
  worst: Flight;
  median: number;
  quartiles: [number, number];
  p99: number;
  opening: number;
  closing: Flight;
  reduced: Flight;
  spread: number | undefined;
  late: Flight | undefined;
  lateMean: number | undefined;
  all: Flight[];
  own: number;
}>();

// The marks restrict no assignment, and an annotation that loses one leaves the type true.
let statistic = m.averaging();
statistic = m.deviation();
m.pipe([1], statistic);
let moving = m.rolling(2, m.summing());
moving = m.map((n: number): [number, number] => [n, n]);
m.pipe([1], moving);
const annotated: m.Collector<Flight, Option<number>> = m.averaging('delay');
expectTypeOf(m.pipe(flights, m.aggregateBy('day', { annotated }))).toEqualTypeOf<
  { day: number; annotated: number | undefined }[]
>();

// A key that is one of several names gives one of those columns.
declare const dayOrOrigin: 'day' | 'origin';
expectTypeOf(m.pipe(flights, m.aggregateBy(dayOrOrigin, { n: m.counting() }))).toEqualTypeOf<
  ({ day: number; n: number } | { origin: string; n: number })[]
>();
declare const someNames: ('day' | 'origin')[];
expectTypeOf(m.pipe(flights, m.aggregateBy(someNames, { n: m.counting() }))).toEqualTypeOf<
  { day?: number; origin?: string; n: number }[]
>();
expectTypeOf(
  m.pipe(['a'], m.aggregateBy({ size: s => s.length }, { words: m.toArray() })),
).toEqualTypeOf<{ size: number; words: string[] }[]>();

// Window steps, alone and as columns.
expectTypeOf(
  added(
    m.pipe(
      sales,
      m.attach({
        before: m.lag('date'),
        after: m.lead(s => s.total, 2),
        place: m.rank(m.desc('total'), s => s.date),
        mean: m.rolling(3, m.averaging('total')),
        spread: m.rolling(3, m.deviation('total')),
        week: m.rollingBy('date', 7, m.max('total')),
        sum: m.summing('total'),
        first: m.first('date'),
      }),
    ),
  ),
).toEqualTypeOf<{
  before: Date | undefined;
  after: number | undefined;
  place: number;
  mean: number;
  spread: number | undefined;
  week: number;
  sum: number;
  first: Date;
}>();
expectTypeOf(m.pipe(sales, m.lag('total'), m.toArray())).toEqualTypeOf<[Sale, Option<number>][]>();
expectTypeOf(
  m.pipe(
    sales,
    m.lead(s => s.date),
    m.toArray(),
  ),
).toEqualTypeOf<[Sale, Option<Date>][]>();
expectTypeOf(
  m.pipe(
    sales,
    m.rank('total'),
    m.map(([s, place]) => s.total * place),
    m.toArray(),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(m.pipe(sales, m.min('date'), m.orElseThrow())).toEqualTypeOf<Date>();

// Joins. What they take is copied as it is, an Option too.
expectTypeOf(
  added(m.pipe(sales, m.innerJoin(shops, 'shopId', 'id', ['manager', 'rating']))),
).toEqualTypeOf<{ manager: string | undefined; rating: Option<number> }>();
expectTypeOf(
  added(
    m.pipe(
      sales,
      m.leftJoin(
        shops,
        s => s.shopId,
        shop => shop.id,
        { area: 'region', age: shop => +shop.opened },
      ),
    ),
  ),
).toEqualTypeOf<{ area: string | undefined; age: number | undefined }>();
expectTypeOf(
  added(
    m.pipe(sales, m.groupJoin(shops, 'shopId', 'id', { n: m.counting(), mean: m.averaging('id') })),
  ),
).toEqualTypeOf<{ n: number; mean: number | undefined }>();
expectTypeOf(added(m.pipe(sales, m.asOfJoin(shops, 'date', 'opened', 'region')))).toEqualTypeOf<{
  region: string | undefined;
}>();
expectTypeOf(
  added(
    m.pipe(
      sales,
      m.asOfJoin(
        sales,
        s => +s.date - 1,
        s => +s.date,
        { last: 'total' },
        { by: 'shopId', within: 5 },
      ),
    ),
  ),
).toEqualTypeOf<{ last: number | undefined }>();
m.pipe(sales, m.asOfJoin(sales, 'date', 'date', { last: 'total' }, { by: s => s.shopId % 2 }));
expectTypeOf(
  m.pipe(
    sales,
    m.differenceBy(shops, 'shopId', shop => shop.id),
    m.toArray(),
  ),
).toEqualTypeOf<Sale[]>();

// A union stays one, and an instance loses its methods.
for (const pet of m.pipe(pets, m.attach({ n: m.counting() }))) {
  if (pet.kind === 'cat') {
    expectTypeOf(pet).toEqualTypeOf<{ kind: 'cat'; name: string; lives: number; n: number }>();
  }
}
declare class Account {
  balance: number;
  close(): void;
}
expectTypeOf(m.pipe([new Account()], m.attach({ n: m.counting() }), m.toArray())).toEqualTypeOf<
  { balance: number; n: number }[]
>();
expectTypeOf(m.pipe([{ run: () => 1 }], m.attach({ n: m.counting() }), m.toArray())).toEqualTypeOf<
  { run: () => 1; n: number }[]
>();

// `perKey` nests, narrows, and takes collectors and generators.
expectTypeOf(
  m.pipe(
    flights,
    m.perKey(
      'origin',
      m.perKey(f => f.day, m.top(2, 'delay')),
      m.mapNonNullish('gate'),
    ),
    m.toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  m.pipe(
    flights,
    m.perKey(['origin', 'day'], function* (own) {
      for (const f of own) yield f.delay;
    }),
    m.toArray(),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(m.pipe(flights, m.perKey('day', m.take(1)), m.toArray())).toEqualTypeOf<Flight[]>();

// @ts-expect-error -- there is no such column
m.pipe(sales, m.innerJoin(shops, 'shopId', 'id', 'regoin'));
// @ts-expect-error -- a number is never a string
m.pipe(sales, m.leftJoin(shops, 'shopId', 'region', 'opened'));
const regionOf = (shop: Shop) => shop.region;
// @ts-expect-error -- the same, from a function
m.pipe(sales, m.innerJoin(shops, 'shopId', regionOf, 'opened'));
// @ts-expect-error -- the same, for membership
m.pipe(sales, m.intersectionBy(shops, 'shopId', 'region'));
// @ts-expect-error -- a Date is never compared with a number
m.pipe(sales, m.asOfJoin(shops, 'date', 'id', 'region'));
// @ts-expect-error -- the shops have no such key
m.pipe(sales, m.asOfJoin(shops, 'date', 'opened', 'region', { by: 'shopId' }));
// @ts-expect-error -- a sale has a date
m.pipe(sales, m.leftJoin(shops, 'shopId', 'id', { date: 'opened' }));
// @ts-expect-error -- a sale has a total
m.pipe(sales, m.groupJoin(shops, 'shopId', 'id', { total: m.counting() }));
// @ts-expect-error -- the same
m.pipe(sales, m.attach({ total: m.summing('total') }));
// @ts-expect-error -- the key has that name
m.pipe(sales, m.aggregateBy('shopId', { shopId: m.counting() }));
// @ts-expect-error -- a function of the row
m.pipe(sales, m.attach({ double: (s: Sale) => 2 * s.total }));
// @ts-expect-error -- an operator that is no window step
m.pipe(sales, m.attach({ totals: m.map(s => s.total) }));
// @ts-expect-error -- a window step is no collector
m.pipe(sales, m.aggregateBy('shopId', { before: m.lag('total') }));
// @ts-expect-error -- a number is no row
m.pipe([1], m.attach({ n: m.counting() }));
// @ts-expect-error -- an Option is not iterable
m.pipe(sales, m.perKey('shopId', m.first()));
// @ts-expect-error -- there is no such key
m.pipe(sales, m.perKey('shop', m.take(1)));

// Outside a pipe, one collector that has a type is enough.
const byOrigin = m.aggregateBy('origin', { delay: m.summing<Flight>('delay'), n: m.counting() });
expectTypeOf(byOrigin(flights)).toEqualTypeOf<{ origin: string; delay: number; n: number }[]>();
const withBefore = m.attach({ before: m.lag((sale: Sale) => sale.total) });
expectTypeOf(added(withBefore(sales))).toEqualTypeOf<{ before: number | undefined }>();
const firstOfEach = m.perKey('origin', m.take<Flight>(1));
expectTypeOf(firstOfEach(flights)).toEqualTypeOf<Iterable<Flight>>();

// A row step is a downstream like any other, and a named callback over a wider type loses no column.
const delayOf = (flight: { delay: number }) => flight.delay;
expectTypeOf(
  m.pipe(flights, m.teeing({ days: m.aggregateBy('day', { delay: m.summing(delayOf) }) })),
).toEqualTypeOf<{ days: { day: number; delay: number }[] }>();
m.pipe(
  flights,
  m.attach({ before: m.lag(delayOf) }),
  m.map(row => row.origin),
);
m.pipe(
  flights,
  m.intersectionBy(
    shops,
    f => f.day,
    shop => shop.id,
  ),
  m.map(f => f.origin),
);
