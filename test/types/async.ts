import { expectTypeOf } from 'expect-type';
import {
  abortable,
  chunk,
  collectAsync,
  counting,
  decodeLines,
  filter,
  filterAsync,
  filterBy,
  flatMapAsync,
  groupingBy,
  gt,
  map,
  mapAsync,
  mergeAsync,
  pipe,
  summing,
  take,
  through,
  toArray,
} from 'millrace';
import { readLines } from 'millrace/node';
import { collectParallel } from 'millrace/parallel';
import { createReadStream } from 'node:fs';
import { type Flight, numbers } from './fixtures.js';

declare const feed: AsyncGenerator<Flight>;
declare const body: ReadableStream<Uint8Array>;
declare const signal: AbortSignal;

expectTypeOf(
  pipe(
    feed,
    through(
      filterBy('delay', gt(0)),
      map(f => f.origin),
      chunk(2),
    ),
  ),
).toEqualTypeOf<AsyncIterable<[string, ...string[]]>>();
expectTypeOf(
  pipe(
    feed,
    collectAsync(
      filter(f => f.delay > 0),
      groupingBy(f => f.day, counting()),
    ),
  ),
).toEqualTypeOf<Promise<Map<number, number>>>();
expectTypeOf(pipe(feed, abortable(signal), collectAsync(toArray()))).toEqualTypeOf<
  Promise<Flight[]>
>();
expectTypeOf(
  pipe(
    feed,
    filterAsync(async f => f.day > 1),
    mapAsync(async (f, s) => s.aborted || f.day),
  ),
).toEqualTypeOf<AsyncIterable<number | true>>();
expectTypeOf(
  pipe(
    numbers,
    flatMapAsync(() => feed),
    flatMapAsync(async f => [f.origin]),
  ),
).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(mergeAsync(feed, numbers)).toEqualTypeOf<AsyncIterable<Flight | number>>();
expectTypeOf(pipe(body, through(decodeLines(), take(1)))).toEqualTypeOf<AsyncIterable<string>>();
expectTypeOf(pipe(createReadStream(''), collectAsync(decodeLines(), toArray()))).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(pipe(readLines(''), collectParallel<number>({ module: '' }))).toEqualTypeOf<
  Promise<number>
>();

// @ts-expect-error: an async source needs through
pipe(feed, toArray());
// @ts-expect-error: a collector is no operator
pipe(feed, through(counting()));

const total = summing();
expectTypeOf(
  pipe(
    feed,
    collectAsync(
      map(f => f.delay),
      total,
    ),
  ),
).toEqualTypeOf<Promise<number>>();
