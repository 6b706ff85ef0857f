// Property names as selectors, and the steps for everyday code. Nothing here has an annotation.
import { expectTypeOf } from 'expect-type';
import { identity } from 'fp-ts/lib/function.js';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { pipe } from 'millrace';
import { flights, numbers, pets, type Cat, type Dog, type Flight, type Pet } from './fixtures.js';

interface Airport {
  code: string;
  id: number;
  volume: bigint;
  isHub?: boolean;
  rating: number | null;
}
declare const airports: Airport[];
declare const texts: (string | undefined)[];

// Keys
expectTypeOf(
  pipe(
    flights,
    m.groupingBy(
      ['origin', 'day'],
      m.teeing({ total: m.summing('delay'), best: m.top(3, 'delay') }),
    ),
  ),
).toEqualTypeOf<Map<[string, number], { total: number; best: Flight[] }>>();
expectTypeOf(pipe(flights, m.groupingBy('origin'))).toEqualTypeOf<
  Map<string, [Flight, ...Flight[]]>
>();
expectTypeOf(pipe(flights, m.groupingBy(['gate']))).toEqualTypeOf<
  Map<[string | undefined], [Flight, ...Flight[]]>
>();
expectTypeOf(
  pipe(
    flights,
    m.groupingBy(
      'origin',
      m.groupingBy(
        'day',
        m.summing(f => f.delay),
        { keys: [1] },
      ),
    ),
  ),
).toEqualTypeOf<Map<string, Map<number, number>>>();
expectTypeOf(
  pipe(
    flights,
    m.groupingBy(f => f.day, m.flow(m.mapNonNullish('gate'), m.toSet())),
  ),
).toEqualTypeOf<Map<number, Set<string>>>();
expectTypeOf(pipe(pets, m.groupingBy('kind')).get('cat')).toEqualTypeOf<
  [Cat, ...Cat[]] | undefined
>();
expectTypeOf(pipe(pets, m.groupingBy('name')).get('Rex')).toEqualTypeOf<
  [Pet, ...Pet[]] | undefined
>();
expectTypeOf(pipe(pets, m.groupingBy('kind'))).toExtend<Map<Pet['kind'], Pet[]>>();
expectTypeOf(pipe(flights, m.groupAdjacentBy('day', m.averaging('delay')))).toEqualTypeOf<
  Iterable<[number, Option<number>]>
>();
expectTypeOf(pipe(flights, m.groupAdjacentBy(['day']))).toEqualTypeOf<
  Iterable<[[number], [Flight, ...Flight[]]]>
>();
expectTypeOf(pipe(flights, m.distinctBy(['origin', 'day']), m.duplicatesBy('day'))).toEqualTypeOf<
  Iterable<Flight>
>();
expectTypeOf(
  pipe(flights, m.differenceBy([{ day: 1 }], 'day'), m.intersectionBy(flights, ['origin'])),
).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(pipe(flights, m.innerJoin(airports, 'origin', 'code'))).toEqualTypeOf<
  Iterable<[Flight, Airport]>
>();
expectTypeOf(
  pipe(
    flights,
    m.leftJoin(airports, f => f.origin, 'code'),
  ),
).toEqualTypeOf<Iterable<[Flight, Option<Airport>]>>();
expectTypeOf(
  pipe(
    flights,
    m.groupJoin(airports, 'origin', a => a.code),
  ),
).toEqualTypeOf<Iterable<[Flight, Airport[]]>>();
expectTypeOf(pipe(flights, m.fullJoin(airports, ['origin', 'day'], ['code', 'id']))).toEqualTypeOf<
  Iterable<[Option<Flight>, Option<Airport>]>
>();
expectTypeOf(
  pipe(
    airports,
    m.filter(a => a.isHub),
    m.toMap('code', { keep: 'last' }),
  ),
).toEqualTypeOf<Map<string, Airport>>();
expectTypeOf(pipe(airports, m.toMap(['code', 'id'], 'volume'))).toEqualTypeOf<
  Map<[string, number], bigint>
>();
expectTypeOf(
  pipe(
    airports,
    m.toMap(
      'code',
      a => a.id,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  pipe(
    airports,
    m.toMap(a => a.id, 'code', { keep: 'first' }),
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(
  pipe(
    airports,
    m.toMap(a => a.id, { keep: 'first' }),
  ),
).toEqualTypeOf<Map<number, Airport>>();
expectTypeOf(pipe(airports, m.toRecord('code', 'id'))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(pipe(new Map([['a', 1]]), m.toRecord({ keep: 'last' }))).toEqualTypeOf<
  Record<string, number>
>();
// @ts-expect-error A string is never equal to a number.
pipe(flights, m.innerJoin(airports, 'origin', 'id'), m.toArray());
// @ts-expect-error The same for one name on both sides.
pipe(flights, m.differenceBy([{ day: '1' }], 'day'), m.toArray());
// @ts-expect-error A record has no key for a gap.
pipe(flights, m.toRecord('gate'));
// @ts-expect-error A name is never a path.
pipe(flights, m.groupingBy('origin.length'));
// @ts-expect-error The listed keys are of the column's type.
pipe(flights, m.groupingBy('day', m.counting(), { keys: ['a'] }));

// Numbers
expectTypeOf(
  pipe(airports, m.teeing([m.summingBigInt('volume'), m.median('id'), m.quantile([0, 1], 'id')])),
).toEqualTypeOf<[bigint, Option<number>, Option<[number, number]>]>();
expectTypeOf(
  pipe(flights, m.binningBy('delay', [0], m.summarizing('day')))[0].result,
).toEqualTypeOf<Option<m.Summary>>();
expectTypeOf(pipe(airports, m.mapNonNullish('rating'))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(numbers, m.summing(identity))).toEqualTypeOf<number>();
expectTypeOf(pipe(numbers, m.median(identity))).toEqualTypeOf<Option<number>>();
expectTypeOf(pipe(numbers, m.binningBy(identity, [0]))[0].result).toEqualTypeOf<number[]>();
expectTypeOf(m.summing<Flight>('delay')).toEqualTypeOf<m.Collector<Flight, number>>();
// @ts-expect-error A string is no number.
pipe(flights, m.summing('origin'));
// @ts-expect-error `map` keeps to functions.
pipe(flights, m.map('origin'));

// Orders
expectTypeOf(
  pipe(
    flights,
    m.sortBy(
      'gate',
      m.desc('delay'),
      f => f.day,
      m.preferring('origin', ['SFO']),
      m.comparing('origin', new Intl.Collator()),
    ),
  ),
).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(pipe(flights, m.groupingBy('origin', m.counting()), m.maxBy(1))).toEqualTypeOf<
  Option<[string, number]>
>();
expectTypeOf(m.mergeSorted([flights, flights], 'day')).toEqualTypeOf<Iterable<Flight>>();
// @ts-expect-error An object has no order.
pipe([{ at: {} }], m.sortBy('at'));
// @ts-expect-error Misspelt.
pipe(flights, m.sortBy(m.desc('dealy')));

// Tagged unions
expectTypeOf(
  pipe(
    pets,
    m.switchingOn('kind', {
      dog: m.toArray(),
      cat: m.summing('lives'),
      fish: m.mapping(f => f.kind, m.first()),
    }),
  ),
).toEqualTypeOf<{ dog: Dog[]; cat: number; fish: Option<'fish'> }>();
declare const outcomes: ({ ok: true; value: number } | { ok: false; error: string })[];
expectTypeOf(
  pipe(
    outcomes,
    m.switchingOn('ok', { true: m.summing('value'), false: m.mapping(o => o.error, m.toArray()) }),
  ),
).toEqualTypeOf<{ true: number; false: string[] }>();
// @ts-expect-error There is no case for fish.
pipe(pets, m.switchingOn('kind', { dog: m.counting(), cat: m.counting() }));

// Records and truthiness
declare const settings: { theme: string | undefined; 7: string };
expectTypeOf(m.fromRecord(settings)).toEqualTypeOf<Iterable<['theme' | '7', string | undefined]>>();
expectTypeOf(pipe(m.fromRecord(settings), m.filterValues(m.isTruthy), m.toRecord())).toEqualTypeOf<
  Partial<Record<'theme' | '7', string>>
>();
declare const counts: Record<string, number>;
expectTypeOf(pipe(m.fromRecord(counts), m.toRecord())).toEqualTypeOf<Record<string, number>>();
expectTypeOf(pipe(texts, m.filter(m.isTruthy))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe(texts, m.filter(Boolean))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe(texts, m.reject(m.isTruthy))).toEqualTypeOf<Iterable<string | undefined>>();
expectTypeOf(pipe(texts, m.filter(m.not(m.isTruthy)))).toEqualTypeOf<
  Iterable<string | undefined>
>();
expectTypeOf(pipe([0, 1, null], m.partitioningBy(m.isTruthy))[1]).toEqualTypeOf<
  (number | null)[]
>();
expectTypeOf(pipe([pets[0], null], m.reject(m.isTruthy))).toEqualTypeOf<Iterable<null>>();
expectTypeOf(
  pipe(
    flights,
    m.filterBy('gate', m.isTruthy),
    m.map(f => f.gate.length),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(texts.filter(m.isTruthy)).toExtend<string[]>();
for (const text of texts) {
  if (!m.isTruthy(text)) expectTypeOf(text).toEqualTypeOf<string | undefined>();
}

// A test may give a gap, and nothing else that is no boolean.
expectTypeOf(
  pipe(
    airports,
    m.filter(
      m.or(
        a => a.isHub,
        m.not(a => a.isHub),
        m.xor(
          a => a.isHub,
          () => null,
        ),
      ),
    ),
    m.takeWhile(a => a.isHub),
    m.partitioningBy(a => a.isHub),
  ),
).toEqualTypeOf<[Airport[], Airport[]]>();
// prettier-ignore
// @ts-expect-error A promise is always truthy.
pipe(airports, m.filter(async a => a.isHub));
// prettier-ignore
// @ts-expect-error So is an Option.
pipe(airports, m.filter(a => m.some(a)));

// A flow learns its elements from its second step, if the first has only a name.
expectTypeOf(
  m.flow(
    m.filterBy('delay', m.gt(0)),
    m.map((f: Flight) => f.origin),
  ),
).toEqualTypeOf<(value: Iterable<Flight>) => Iterable<string>>();
expectTypeOf(
  m.flow(
    m.filterBy('day', 1),
    m.map((f: Flight) => f.origin),
    m.map(s => s.length),
    m.toArray(),
  )(flights),
).toEqualTypeOf<number[]>();
// prettier-ignore
// @ts-expect-error A flight has no such property.
m.flow(m.filterBy('dealy', m.gt(0)), m.map((f: Flight) => f.origin));

expectTypeOf(
  m.explain(
    flights,
    m.filterBy('delay', m.gt(0)),
    m.map(f => f.origin),
    m.toSet(),
  ).result,
).toEqualTypeOf<Set<string>>();

// A generic function is a selector too, wherever it stands, and generic code can pass its own on.
declare const prop: <K extends string>(key: K) => <T extends Record<K, unknown>>(row: T) => T[K];
expectTypeOf(
  pipe(
    flights,
    m.map(f => f.delay),
    m.summing(identity),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe(flights, m.averaging(prop('delay')))).toEqualTypeOf<Option<number>>();
expectTypeOf(pipe(flights, m.quantile([0, 1], prop('delay')))).toEqualTypeOf<
  Option<[number, number]>
>();
expectTypeOf(pipe(flights, m.binningBy(prop('delay'), [0]))[0].result).toEqualTypeOf<Flight[]>();
const totalOf = <T>(f: (value: T) => number) => m.summing(f);
const typedTotalOf = <T>(f: (value: T) => number): m.Collector<T, number> => m.summing(f);
const figuresOf = <T>(rows: T[], f: (value: T) => number) =>
  pipe(rows, m.teeing({ total: m.summing(f), middle: m.median(f) }));
expectTypeOf(
  pipe(
    flights,
    totalOf(f => f.delay),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    flights,
    typedTotalOf(f => f.delay),
  ),
).toEqualTypeOf<number>();
expectTypeOf(figuresOf(flights, f => f.delay).middle).toEqualTypeOf<Option<number>>();
expectTypeOf(m.summing((f: Flight) => f.delay)).toEqualTypeOf<m.Collector<Flight, number>>();
