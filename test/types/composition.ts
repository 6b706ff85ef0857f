import { expectTypeOf } from 'expect-type';
import { pipe as fpPipe } from 'fp-ts/lib/function.js';
import {
  type Collector,
  compose,
  counting,
  filter,
  flow,
  map,
  type Operator,
  pipe,
  summing,
  take,
  toArray,
} from 'millrace';
import { pipe as generatingPipe } from 'millrace/compile';
import { numbers } from './fixtures.js';

// Twenty steps.
expectTypeOf(
  pipe(
    numbers,
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    toArray(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  flow(
    map((n: number) => n + 1),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    map(n => n.toFixed()),
    map(s => s.length),
    toArray(),
  ),
).toEqualTypeOf<Collector<number, number[]>>();

expectTypeOf(
  flow(
    filter((n: number) => n > 0),
    map(n => `${n}`),
  ),
).toEqualTypeOf<Operator<number, string>>();
expectTypeOf(
  pipe(
    numbers,
    flow(
      take(1),
      map(n => [n]),
    ),
    flow(),
  ),
).toEqualTypeOf<Iterable<number[]>>();
expectTypeOf(
  compose(
    (s: string) => s.length,
    (n: number) => `${n}`,
  ),
).toEqualTypeOf<(value: number) => number>();
expectTypeOf(
  fpPipe(
    numbers,
    filter(n => n > 0),
    counting(),
  ),
).toEqualTypeOf<number>();

// Spread lists.
declare const cleaners: ((text: string) => string)[];
declare const operators: readonly Operator<number, number>[];
expectTypeOf(flow(...cleaners)).toEqualTypeOf<(text: string) => string>();
expectTypeOf(pipe(numbers, ...operators)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(numbers, flow(...operators), toArray())).toEqualTypeOf<number[]>();
declare const measures: ((text: string) => number)[];
// @ts-expect-error: these do not keep the type
flow(...measures);

// A wrong step is reported at that step, and nowhere else.
const length = (text: string) => text.length;
const half = (n: number) => n / 2;
pipe(
  'text',
  length,
  half,
  // @ts-expect-error: a number is no string
  length,
  half,
);
pipe(
  numbers,
  map(n => `${n}`),
  take(2),
  // @ts-expect-error: strings have no sum
  summing(),
);
flow(
  length,
  half,
  // @ts-expect-error: a number is no string
  length,
  half,
);

// A named step may follow an inferred one, and a generic one may too.
const total = summing();
const size = <T>(values: T[]) => values.length;
expectTypeOf(
  pipe(
    ['a'],
    map(s => s.length),
    total,
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    ['a'],
    map(s => s.length),
    toArray(),
    size,
    half,
    n => [n],
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    ['a'],
    flow(
      map(s => s.length),
      take(1),
      total,
    ),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  flow(
    take<string>(1),
    map(s => s.length),
    total,
  ),
).toEqualTypeOf<Collector<string, number>>();

// The generating pipe is typed as the main one.
expectTypeOf(
  generatingPipe(
    numbers,
    map(n => n.toFixed()),
    toArray(),
  ),
).toEqualTypeOf<string[]>();
export const samePipe: typeof pipe = generatingPipe;
