import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import {
  chunkAsync,
  combinations,
  duplicatesBy,
  equals,
  flatMapAsync,
  fullJoin,
  groupAdjacentBy,
  groupJoin,
  interleave,
  isNullish,
  maxAll,
  mergeSorted,
  minAll,
  onClose,
  permutations,
  pipe,
  sampling,
  shuffle,
  splitWhen,
  summing,
  summingBigInt,
  toArray,
  walk,
  windowed,
  zipLongest,
} from 'millrace';
import { dogs, flights, nameOf, type Dog, type Flight } from './fixtures.js';

// prettier-ignore
{
  expectTypeOf(pipe(flights, groupAdjacentBy(f => f.day))).toEqualTypeOf<Iterable<[number, [Flight, ...Flight[]]]>>();
  expectTypeOf(pipe(dogs, groupAdjacentBy(nameOf))).toEqualTypeOf<Iterable<[string, [Dog, ...Dog[]]]>>();
  expectTypeOf(pipe(flights, groupAdjacentBy(f => [f.origin, f.day], summing(f => f.delay))))
    .toEqualTypeOf<Iterable<[[string, number], number]>>();
  expectTypeOf(pipe(['a', null], splitWhen(isNullish))).toEqualTypeOf<Iterable<string[]>>();
  expectTypeOf(pipe(['a'], splitWhen(equals('')))).toEqualTypeOf<Iterable<string[]>>();
  expectTypeOf(pipe(dogs, duplicatesBy(nameOf))).toEqualTypeOf<Iterable<Dog>>();

  expectTypeOf(pipe(dogs, groupJoin(flights, d => d.name, f => f.origin))).toEqualTypeOf<Iterable<[Dog, Flight[]]>>();
  expectTypeOf(pipe(dogs, fullJoin(flights, d => d.name, f => f.origin)))
    .toEqualTypeOf<Iterable<[Option<Dog>, Option<Flight>]>>();
  // @ts-expect-error: a string is never a number
  pipe(dogs, groupJoin(flights, d => d.name, f => f.day));
  // @ts-expect-error: a string is never a number
  pipe(dogs, fullJoin(flights, d => d.name, f => f.day));

  expectTypeOf(zipLongest(dogs, [1])).toEqualTypeOf<Iterable<[Option<Dog>, Option<number>]>>();
  const merged = mergeSorted([[1, 4], [2, 3]], n => -n);
  expectTypeOf(merged).toEqualTypeOf<Iterable<number>>();
  expectTypeOf(interleave(dogs, [1])).toEqualTypeOf<Iterable<Dog | number>>();
  expectTypeOf(walk(1, n => [n], { order: 'postOrder' })).toEqualTypeOf<Iterable<number>>();
  // @ts-expect-error: there is no such order
  walk(1, n => [n], { order: 'inOrder' });

  expectTypeOf(pipe(dogs, combinations(2))).toEqualTypeOf<Iterable<Dog[]>>();
  expectTypeOf(pipe(dogs, permutations())).toEqualTypeOf<Iterable<Dog[]>>();
  expectTypeOf(pipe(dogs, windowed(2, 1, { partial: true }))).toEqualTypeOf<Iterable<[Dog, ...Dog[]]>>();
  expectTypeOf(pipe(dogs, shuffle(), onClose(() => {}), toArray())).toEqualTypeOf<Dog[]>();
  expectTypeOf(pipe(dogs, sampling(2, { random: Math.random }))).toEqualTypeOf<Dog[]>();
  expectTypeOf(pipe(dogs, maxAll(nameOf, d => d.barks))).toEqualTypeOf<Dog[]>();
  expectTypeOf(pipe(flights, minAll(f => f.delay))).toEqualTypeOf<Flight[]>();
  expectTypeOf(pipe(flights, summingBigInt(f => BigInt(f.day)))).toEqualTypeOf<bigint>();
  // @ts-expect-error: these are numbers
  pipe([1], summingBigInt());

  expectTypeOf(pipe(dogs, chunkAsync(2, { maxWait: 5 }))).toEqualTypeOf<AsyncIterable<[Dog, ...Dog[]]>>();
  expectTypeOf(pipe(dogs, flatMapAsync(async d => [d.name], { concurrency: 2, ordered: false })))
    .toEqualTypeOf<AsyncIterable<string>>();
}
