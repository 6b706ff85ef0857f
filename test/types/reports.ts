import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import {
  averaging,
  binningBy,
  counting,
  filter,
  filterBy,
  first,
  flow,
  groupingBy,
  gt,
  isNone,
  isSome,
  map,
  mapNonNullish,
  maxBy,
  median,
  orElse,
  orElseThrow,
  partitioningBy,
  pipe,
  quantile,
  teeing,
  toArray,
  toPlain,
  toSet,
  whenPresent,
} from 'millrace';
import { animals, flights, pets, type Flight } from './fixtures.js';

declare const movies: { genre: string | null; rating: number | null; released: Date }[];
declare const least: number | undefined;

const report = pipe(
  movies,
  groupingBy(
    m => m.genre,
    teeing({
      films: counting(),
      rating: flow(
        mapNonNullish(m => m.rating),
        averaging(),
      ),
    }),
  ),
  toPlain(),
);
expectTypeOf(report).toEqualTypeOf<Record<string, { films: number; rating: number | null }>>();

// The keys of a record, and what is left alone.
const byKind = pipe(
  pets,
  groupingBy(p => p.kind, counting()),
  toPlain(),
);
expectTypeOf(byKind).toEqualTypeOf<{ dog?: number; cat?: number; fish?: number }>();
const byTest = pipe(
  flights,
  groupingBy(
    f => f.delay > 0,
    groupingBy(f => f.day, toSet()),
  ),
  toPlain(),
);
expectTypeOf(byTest.true?.[1][0].day).toEqualTypeOf<number | undefined>();
const byDate = pipe(
  movies,
  groupingBy(m => m.released, first()),
  toPlain(),
);
expectTypeOf(byDate.any?.released).toEqualTypeOf<Date | undefined>();
const halves = pipe(
  flights,
  partitioningBy(
    f => f.delay > 0,
    flow(
      median(f => f.delay),
      toPlain(),
    ),
  ),
);
expectTypeOf(halves).toEqualTypeOf<[number | null, number | null]>();
expectTypeOf(toPlain()([new Set([1]), 'a'] as const)).toEqualTypeOf<[number[], 'a']>();
expectTypeOf(pipe(animals, toPlain())[0].mother?.mother?.name).toEqualTypeOf<string | undefined>();
type Json = string | Json[] | { [key: string]: Json };
expectTypeOf(pipe([] as Json, toPlain())).toExtend<Json>();

// Options.
expectTypeOf(pipe(flights, first(), orElse(null))).toEqualTypeOf<Flight | null>();
expectTypeOf(
  pipe(
    pets,
    map(p => p.kind),
    first(),
    orElse('dog'),
  ),
).toEqualTypeOf<'dog' | 'cat' | 'fish'>();
expectTypeOf(
  pipe(
    flights,
    maxBy(f => f.day),
    orElseThrow(),
  ),
).toEqualTypeOf<Flight>();
const means = pipe(
  flights,
  groupingBy(
    f => f.origin,
    flow(
      averaging(f => f.delay),
      orElse(0),
    ),
  ),
);
expectTypeOf(means).toEqualTypeOf<Map<string, number>>();
const options = pipe(
  flights,
  map((f): Option<Flight> => pipe([f], first())),
);
expectTypeOf(
  pipe(
    options,
    filter(isSome),
    map(o => o.value),
    toArray(),
  ),
).toEqualTypeOf<Flight[]>();
for (const option of options) {
  if (!isNone(option)) expectTypeOf(option.value).toEqualTypeOf<Flight>();
}
// @ts-expect-error: an array is not an Option
pipe(flights, toArray(), orElse(null));

// Quantiles and bins.
expectTypeOf(pipe([1], quantile(0.5))).toEqualTypeOf<Option<number>>();
expectTypeOf(
  pipe(
    flights,
    quantile([0.5, 0.95], f => f.delay),
  ),
).toEqualTypeOf<Option<[number, number]>>();
expectTypeOf(pipe([1], quantile([0.5].map(Number)))).toEqualTypeOf<Option<number[]>>();
expectTypeOf(
  pipe(
    flights,
    binningBy(f => f.delay, [0]),
  )[0].result,
).toEqualTypeOf<Flight[]>();
const bins = pipe(
  flights,
  binningBy(
    f => f.delay,
    [0],
    median(f => f.day),
  ),
);
expectTypeOf(bins).toEqualTypeOf<{ from: number; to: number; result: Option<number> }[]>();

// Optional parameters.
const late = pipe(
  flights,
  whenPresent(least, n => filterBy('delay', gt(n))),
  toArray(),
);
expectTypeOf(late).toEqualTypeOf<Flight[]>();
const early = pipe(
  flights,
  whenPresent(least, n => filter(f => f.delay < n)),
  toArray(),
);
expectTypeOf(early).toEqualTypeOf<Flight[]>();
// prettier-ignore
// @ts-expect-error: a flight has no such property
pipe(flights, whenPresent(least, n => filterBy('dealy', gt(n))));

// toPlain takes arrays that are known not to be empty, and leaves what has a toJSON.
declare const nonEmpty: import('fp-ts/lib/NonEmptyArray.js').NonEmptyArray<Map<string, number>>;
declare const variadic: [Map<string, number>, ...Map<string, number>[]];
declare const hidden: Map<string, number> & { toJSON(): string };
type NonEmptyPlain = [Record<string, number>, ...Record<string, number>[]];
expectTypeOf(pipe(nonEmpty, toPlain())).toEqualTypeOf<NonEmptyPlain>();
expectTypeOf(pipe(variadic, toPlain())).toEqualTypeOf<NonEmptyPlain>();
expectTypeOf(pipe(hidden, toPlain())).toEqualTypeOf<typeof hidden>();
