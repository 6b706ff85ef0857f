import { expectTypeOf } from 'expect-type';
import type { Either } from 'fp-ts/lib/Either.js';
import * as N from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import {
  bind,
  bindTo,
  cache,
  cartesian,
  chunk,
  comparing,
  concat,
  concatWith,
  dedupeAdjacent,
  defaultIfEmpty,
  desc,
  differenceBy,
  distinct,
  distinctBy,
  distinctWith,
  filterKeys,
  filterValues,
  flatMap,
  flatMapValues,
  flatten,
  fromNullable,
  gather,
  groupAdjacent,
  gt,
  indexed,
  innerJoin,
  intersperse,
  isNonNullish,
  isNullish,
  keys,
  leftJoin,
  map,
  mapKeys,
  mapMulti,
  mapToEntry,
  mapValues,
  mergeSorted,
  pairwise,
  pipe,
  preferring,
  rejectValues,
  reverse,
  scan,
  sort,
  sortBy,
  swap,
  take,
  tap,
  toArray,
  tryMap,
  unfold,
  values,
  walk,
  when,
  zip,
  zipWith,
} from 'millrace';
import {
  type Dog,
  dogs,
  type Flight,
  flights,
  isString,
  nameOf,
  numbers,
  pets,
} from './fixtures.js';

// Steps that keep the element type, whatever their callbacks accept.
expectTypeOf(pipe(dogs, take(1), distinct(), reverse(), cache(), dedupeAdjacent())).toEqualTypeOf<
  Iterable<Dog>
>();
expectTypeOf(
  pipe(
    dogs,
    tap(console.log),
    distinctBy(nameOf),
    sortBy(nameOf, d => d.barks),
  ),
).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(
  pipe(
    dogs,
    differenceBy(pets, pet => pet.name),
    differenceBy([{ name: '' }], x => x.name),
  ),
).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(
  pipe([1 as const], distinctWith(N.Eq), sortBy(N.Ord), sortBy(desc(N.Ord))),
).toEqualTypeOf<Iterable<1>>();
expectTypeOf(
  pipe(
    flights,
    sortBy(
      desc(f => f.delay),
      comparing(f => f.gate, new Intl.Collator()),
      preferring(f => f.origin, ['SFO']),
      f => [f.day, f.origin],
    ),
  ),
).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(pipe(numbers, sort(), when(true, take(1)))).toEqualTypeOf<Iterable<number>>();

// Steps that change it.
expectTypeOf(pipe(numbers, when(true, map(String)))).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(pipe(numbers, indexed())).toEqualTypeOf<Iterable<[number, number]>>();
expectTypeOf(
  pipe(
    numbers,
    tryMap(n => `${n}`),
  ),
).toEqualTypeOf<Iterable<Either<unknown, string>>>();
expectTypeOf(
  pipe(
    numbers,
    flatMap(n => new Set([`${n}`])),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe(numbers, chunk(2), flatten(), pairwise())).toEqualTypeOf<
  Iterable<[number, number]>
>();
expectTypeOf(
  pipe(
    numbers,
    mapMulti((n, emit) => emit(n + 1)),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(
  pipe(
    numbers,
    mapMulti<number, string>((n, emit) => emit(`${n}`)),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    numbers,
    scan('', (text, n) => text + n),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    numbers,
    groupAdjacent((a, b) => a < b),
  ),
).toEqualTypeOf<Iterable<[number, ...number[]]>>();
expectTypeOf(pipe(numbers, concatWith(['a'], [true]))).toEqualTypeOf<
  Iterable<number | string | boolean>
>();
expectTypeOf(pipe(numbers, intersperse('-'), defaultIfEmpty(null))).toEqualTypeOf<
  Iterable<number | string | null>
>();
expectTypeOf(
  pipe(
    numbers,
    zipWith(dogs, (n, dog) => dog.name.repeat(n)),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    dogs,
    innerJoin(flights, nameOf, f => f.origin),
  ),
).toEqualTypeOf<Iterable<[Dog, Flight]>>();
expectTypeOf(
  pipe(
    dogs,
    leftJoin(
      flights,
      d => d.name,
      f => f.origin,
    ),
  ),
).toEqualTypeOf<Iterable<[Dog, O.Option<Flight>]>>();
expectTypeOf(
  pipe(
    dogs,
    bindTo('dog'),
    bind('n', ({ dog }) => [dog.name.length]),
  ),
).toEqualTypeOf<Iterable<{ dog: Dog; n: number }>>();
expectTypeOf(
  pipe(
    numbers,
    gather({ create: () => ({ sum: 0 }), add: (state, n, emit) => emit((state.sum += n)) }),
  ),
).toEqualTypeOf<Iterable<number>>();

// Pairs.
declare const table: Map<string | 0, number | null>;
expectTypeOf(pipe(dogs, mapToEntry(nameOf))).toEqualTypeOf<Iterable<[Dog, string]>>();
expectTypeOf(pipe(table, filterValues(isNonNullish), filterKeys(isString))).toEqualTypeOf<
  Iterable<[string, number]>
>();
expectTypeOf(pipe(table, rejectValues(isNullish), filterValues(gt(1)), swap())).toEqualTypeOf<
  Iterable<[number, string | 0]>
>();
expectTypeOf(
  pipe(
    table,
    mapKeys(k => [k].length),
    mapValues(v => `${v}`),
  ),
).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(
  pipe(
    table,
    flatMapValues(v => fromNullable(v)),
    values(),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(table, keys())).toEqualTypeOf<Iterable<string | 0>>();

// Sources.
expectTypeOf(zip(numbers, dogs)).toEqualTypeOf<Iterable<[number, Dog]>>();
expectTypeOf(cartesian(numbers, new Set(['a']))).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(concat(numbers, dogs)).toEqualTypeOf<Iterable<number | Dog>>();
expectTypeOf(mergeSorted([flights, flights], f => f.day)).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(unfold(1, n => (n < 9 ? O.some([`${n}`, n + 1]) : O.none))).toEqualTypeOf<
  Iterable<string>
>();
expectTypeOf(walk(1, n => [n + 1])).toEqualTypeOf<Iterable<number>>();

// Generic code.
export const sortedBy = <T>(xs: T[], key: (value: T) => number): T[] =>
  pipe(
    xs,
    sortBy(key, desc(key)),
    distinctBy(x => key(x)),
    toArray(),
  );

// Misuse.
// prettier-ignore
// @ts-expect-error: an inner string
pipe(['ab'], flatMap(s => s));
// @ts-expect-error: inner strings
pipe(['ab'], flatten());
// @ts-expect-error: records are no keys
pipe(flights, sort());
// prettier-ignore
// @ts-expect-error: records are no keys
pipe(flights, sortBy(f => f));
// prettier-ignore
// @ts-expect-error: a comparator is no selector
pipe(numbers, sortBy((a: number, b: number) => a - b));
// prettier-ignore
// @ts-expect-error: the name is taken
pipe(numbers, bindTo('n'), bind('n', () => [1]));
// @ts-expect-error: not pairs
pipe(numbers, keys());
