import { expectTypeOf } from 'expect-type';
import type { Either } from 'fp-ts/lib/Either.js';
import * as N from 'fp-ts/lib/number.js';
import type { Option } from 'fp-ts/lib/Option.js';
import {
  anyMatch,
  averaging,
  collectingAndThen,
  type Collector,
  collector,
  counting,
  filterBy,
  filtering,
  first,
  flatMapping,
  flow,
  folding,
  groupingBy,
  gt,
  instanceOf,
  joining,
  map,
  mapping,
  max,
  maxBy,
  merging,
  onlyTypes,
  partial,
  partitioningBy,
  pipe,
  reducing,
  separating,
  sequencing,
  summarizing,
  type Summary,
  summing,
  teeing,
  toArray,
  toCollection,
  toMap,
  top,
  toRecord,
  toSet,
  toTypedArray,
} from 'millrace';
import { compile } from 'millrace/compile';
import {
  Circle,
  type Dog,
  dogs,
  type Flight,
  flights,
  hasName,
  nameOf,
  numbers,
  type Pet,
  pets,
  shapes,
} from './fixtures.js';

expectTypeOf(
  pipe(
    flights,
    filterBy('delay', gt(0)),
    groupingBy(f => f.origin, teeing({ late: counting(), worst: top(3, f => f.delay) })),
  ),
).toEqualTypeOf<Map<string, { late: number; worst: Flight[] }>>();

// Grouping.
expectTypeOf(pipe(dogs, groupingBy(nameOf))).toEqualTypeOf<Map<string, [Dog, ...Dog[]]>>();
expectTypeOf(
  pipe(
    dogs,
    groupingBy(
      nameOf,
      anyMatch(d => d.barks),
    ),
  ),
).toEqualTypeOf<Map<string, boolean>>();
expectTypeOf(
  pipe(
    flights,
    groupingBy(f => [f.origin, f.day], counting()),
  ),
).toEqualTypeOf<Map<[string, number], number>>();
expectTypeOf(
  pipe(
    pets,
    groupingBy(p => p.kind, first(), { keys: ['dog'] }),
  ),
).toEqualTypeOf<Map<Pet['kind'], Option<Pet>>>();
expectTypeOf(
  pipe(
    flights,
    groupingBy(f => f.day, undefined, { keys: [1] }),
  ),
).toEqualTypeOf<Map<number, Flight[]>>();
expectTypeOf(pipe(dogs, partitioningBy(hasName, toSet()))).toEqualTypeOf<[Set<Dog>, Set<Dog>]>();

// Any collector, flow or plain function is a downstream, at any depth.
expectTypeOf(
  pipe(
    flights,
    groupingBy(
      f => f.origin,
      groupingBy(
        f => f.day,
        partitioningBy(
          f => f.delay > 0,
          teeing([
            flow(
              filterBy('delay', gt(9)),
              map(f => f.origin),
              toSet(),
            ),
            mapping(f => f.delay, max()),
            fs => [...fs][0].origin,
          ]),
        ),
      ),
    ),
  ),
).toEqualTypeOf<
  Map<
    string,
    Map<number, [[Set<string>, Option<number>, string], [Set<string>, Option<number>, string]]>
  >
>();
expectTypeOf(
  pipe(
    flights,
    groupingBy(
      f => f.day,
      fs => [...fs].length,
    ),
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(
  pipe(
    shapes,
    teeing({
      radii: flow(
        onlyTypes(Circle),
        summarizing(c => c.radius),
      ),
      all: toArray(),
    }),
  ).radii,
).toEqualTypeOf<Option<Summary>>();
expectTypeOf(
  pipe(
    shapes,
    filtering(
      instanceOf(Circle),
      summing(c => c.radius),
    ),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    dogs,
    filtering(
      hasName,
      flatMapping(d => [...d.name], joining()),
    ),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  pipe(
    dogs,
    collectingAndThen(toSet(), set => [...set]),
  ),
).toEqualTypeOf<Dog[]>();
expectTypeOf(
  pipe(
    numbers,
    teeing(summing(), first(), (sum, head) => ({ sum, head })),
  ),
).toEqualTypeOf<{ sum: number; head: Option<number> }>();

// The others.
expectTypeOf(
  pipe(
    dogs,
    maxBy(nameOf, d => d.barks),
  ),
).toEqualTypeOf<Option<Dog>>();
expectTypeOf(pipe(new Map([['a', 1]]), toMap())).toEqualTypeOf<Map<string, number>>();
expectTypeOf(pipe(dogs, toMap(nameOf))).toEqualTypeOf<Map<string, Dog>>();
expectTypeOf(
  pipe(
    dogs,
    toMap(
      nameOf,
      d => d.barks,
      (a, b) => a || b,
    ),
  ),
).toEqualTypeOf<Map<string, boolean>>();
expectTypeOf(
  pipe(
    flights,
    toMap(
      f => f.origin,
      () => 1,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  pipe(
    dogs,
    toRecord(d => d.name),
  ),
).toEqualTypeOf<Record<string, Dog>>();
expectTypeOf(
  pipe(
    pets,
    toRecord(p => p.kind, nameOf),
  ),
).toEqualTypeOf<Partial<Record<Pet['kind'], string>>>();
expectTypeOf(pipe(numbers, toTypedArray(Int32Array))).toEqualTypeOf<Int32Array<ArrayBuffer>>();
expectTypeOf(
  pipe(
    numbers,
    toCollection(() => new Set<number>()),
  ),
).toEqualTypeOf<Set<number>>();
expectTypeOf(
  pipe(
    numbers,
    reducing((a, b) => a + b),
  ),
).toEqualTypeOf<Option<number>>();
expectTypeOf(
  pipe(
    numbers,
    reducing('', (text, n) => text + n),
  ),
).toEqualTypeOf<string>();
expectTypeOf(pipe(numbers, folding(N.MonoidSum))).toEqualTypeOf<number>();
declare const eithers: Either<string, number>[];
expectTypeOf(pipe(eithers, separating())).toEqualTypeOf<{ left: string[]; right: number[] }>();
expectTypeOf(pipe(eithers, sequencing())).toEqualTypeOf<Either<string, number[]>>();
expectTypeOf(
  pipe(
    numbers,
    collector({
      create: () => ({ sum: 0 }),
      add: (s, n) => void (s.sum += n),
      finish: s => `${s.sum}`,
    }),
  ),
).toEqualTypeOf<string>();
expectTypeOf(pipe([numbers], map(partial(averaging())), merging(averaging()))).toEqualTypeOf<
  Option<number>
>();

// Outside a pipe, one annotation is enough.
expectTypeOf(
  groupingBy((f: Flight) => f.origin, teeing({ n: counting(), worst: maxBy(f => f.delay) })),
).toEqualTypeOf<Collector<Flight, Map<string, { n: number; worst: Option<Flight> }>>>();
expectTypeOf(
  teeing({ sum: summing((f: Flight) => f.delay), n: counting() })(flights),
).toEqualTypeOf<{ sum: number; n: number }>();
expectTypeOf(
  compile(
    filterBy((f: Flight) => f.delay, gt(0)),
    groupingBy(f => f.origin, counting()),
  ),
).toEqualTypeOf<Collector<Flight, Map<string, number>>>();
export const late: Collector<Flight, number> = compile(
  filterBy('delay', gt(0)),
  summing(f => f.delay),
);

// Generic code.
export const countBy = <T, K>(xs: T[], key: (value: T) => K): Map<K, number> =>
  pipe(xs, groupingBy(key, counting()));
export const bestBy = <T>(xs: T[], key: (value: T) => number): Map<number, T[]> =>
  pipe(xs, groupingBy(key, top(1, key)));

// Misuse.
// @ts-expect-error: strings have no sum
pipe(['1'], summing());
// @ts-expect-error: records are no keys
pipe(flights, max());
// prettier-ignore
// @ts-expect-error: no such key
pipe(pets, groupingBy(p => p.kind, counting(), { keys: ['bird'] }));
// prettier-ignore
// @ts-expect-error: a downstream of another type
pipe(flights, groupingBy(f => f.day, summing()));
// @ts-expect-error: a branch of another type
pipe(flights, teeing({ sum: summing() }));
// @ts-expect-error: numbers are no bigints
pipe(numbers, toTypedArray(BigInt64Array));
// prettier-ignore
// @ts-expect-error: a collection of another type
pipe(numbers, toCollection(() => new Set<string>()));
// @ts-expect-error: the states of another collector
pipe([numbers], map(partial(toSet())), merging(summing()));
// @ts-expect-error: a state that add cannot change
collector({ create: () => 0, add: () => {} });

// A named downstream after a lambda.
const total = summing();
const count = counting();
expectTypeOf(
  pipe(
    flights,
    mapping(f => f.delay, total),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    flights,
    flatMapping(f => [f.delay], summing()),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    flights,
    mapping(f => f.origin, toArray()),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  pipe(
    flights,
    groupingBy(f => f.day, count),
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(pipe(flights, teeing({ count, worst: top(1, f => f.delay) }))).toEqualTypeOf<{
  count: number;
  worst: Flight[];
}>();
expectTypeOf(
  pipe(
    flights,
    teeing(
      count,
      summing(f => f.delay),
      (n, sum) => sum / n,
    ),
  ),
).toEqualTypeOf<number>();
