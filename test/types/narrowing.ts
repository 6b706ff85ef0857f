import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import {
  and,
  caseOf,
  exceptTypes,
  filter,
  filterBy,
  filtering,
  filterKeys,
  filterMap,
  filterValues,
  find,
  gt,
  instanceOf,
  isNonNullish,
  isNullish,
  keys,
  map,
  not,
  onlyTypes,
  or,
  partitioningBy,
  pipe,
  reject,
  rejectBy,
  rejectValues,
  takeWhile,
  toArray,
  values,
  where,
  xor,
} from 'millrace';
import { Circle, type Flight, flights, numbers, Shape, Square } from './fixtures.js';

// A member that overlaps a guard stays, narrowed: wherever one narrows, `title` may be absent.
type Bare = { url: string | null } | { url: string; title: string };
type Link = { id: number; url?: string | null } | { url: string; title: string } | { url: number };
declare const hasUrl: (value: unknown) => value is { url: string };
declare const isAbsent: (value: unknown) => value is undefined;

/** It takes what has a `url` and not always a `title`. */
declare function expectUntitled<A extends { url: string }>(
  values: Iterable<A>,
  ...error: 'title' extends keyof A ? [never] : []
): void;
declare function valuesOf<A>(option: Option<A>): A[];
declare const bare: Bare[];
declare const links: Link[];

declare const isLinked: (value: Bare) => value is { url: string };
expectUntitled(pipe(bare, filter(hasUrl)));
expectUntitled(pipe(bare, filter(isLinked), toArray()));
expectUntitled(pipe(bare, filter(and(isNonNullish, hasUrl))));
expectUntitled(pipe(links, filter(hasUrl)));
expectUntitled(pipe(links, filter(and(isNonNullish, hasUrl))));
expectUntitled(pipe(links, filter(or(hasUrl, isAbsent))));
expectUntitled(pipe(links, takeWhile(hasUrl)));
expectUntitled(valuesOf(pipe(links, find(hasUrl))));
expectUntitled(pipe(links, partitioningBy(hasUrl))[0]);
expectUntitled(pipe(links, filtering(hasUrl, toArray())));
expectUntitled(pipe(links, filterMap(caseOf(hasUrl, link => link))));
expectUntitled(pipe(new Map(links.entries()), filterValues(hasUrl), values()));
expectUntitled(pipe(new Map(new Set(links).entries()), filterKeys(hasUrl), keys()));
expectUntitled(
  pipe(
    links,
    map(link => ({ link })),
    filterBy('link', hasUrl),
    map(row => row.link),
  ),
);
expectUntitled(
  pipe(
    links,
    map(link => ({ link })),
    filter(where('link', hasUrl)),
    map(row => row.link),
  ),
);
expectUntitled(
  pipe(
    links,
    onlyTypes(
      class {
        url = '';
      },
    ),
  ),
);
expectTypeOf(
  pipe(
    links,
    filter(hasUrl),
    map(link => link.url),
  ),
).toEqualTypeOf<Iterable<string>>();
// Such a guard has no exact negation.
expectTypeOf(pipe(links, reject(not(hasUrl)))).toEqualTypeOf<Iterable<Link>>();

// A member that lacks a property of the guard's, or has it with another type, goes.
expectTypeOf(pipe([new Circle(), new Square()], onlyTypes(Circle))).toEqualTypeOf<
  Iterable<Circle>
>();
expectTypeOf(pipe([new Circle(), new Error()], onlyTypes(Shape))).toEqualTypeOf<Iterable<Circle>>();
declare const others: ({ url: number } | { id: 1 } | { url: string; title: string })[];
expectTypeOf(pipe(others, filter(hasUrl))).toEqualTypeOf<
  Iterable<{ url: string; title: string }>
>();

// Generic code.
export const present = <T>(xs: T[]): NonNullable<T>[][] => [
  pipe(xs, reject(isNullish), toArray()),
  pipe(xs, filter(isNonNullish), toArray()),
  pipe(xs, partitioningBy(isNullish))[1],
  pipe(new Map(xs.entries()), rejectValues(isNullish), values(), toArray()),
];
export const excluded = <T>(xs: T[]): Exclude<T, null | undefined>[] =>
  pipe(xs, reject(isNullish), toArray());
export const withoutNulls = <T>(xs: (T | null)[]): T[] => pipe(xs, reject(isNullish), toArray());
export const split = <T>(xs: (T | Error)[]): [Error[], T[]] =>
  pipe(xs, partitioningBy(instanceOf(Error)));
export const failures = <T>(xs: (T | Error)[]): string[] =>
  pipe(
    xs,
    onlyTypes(Error),
    map(error => error.message),
    toArray(),
  );
export const failure = <T>(xs: (T | Error)[]): Option<Error> => pipe(xs, find(instanceOf(Error)));
export const errors = <T>(xs: (T | Error)[]): Iterable<Error> =>
  pipe(xs, filter(instanceOf(Error)));
export const successes = <T>(xs: (T | Error)[]): T[] => pipe(xs, exceptTypes(Error), toArray());
export const noted = <T extends { note?: string }>(xs: T[]): T[] =>
  pipe(xs, filterBy('note', isNonNullish), toArray());
export const notes = <T extends { note?: string }>(xs: T[]): string[][] => [
  pipe(
    xs,
    filterBy('note', isNonNullish),
    map(x => x.note),
    toArray(),
  ),
  pipe(
    xs,
    rejectBy('note', isNullish),
    map(x => x.note),
    toArray(),
  ),
];

// Predicates on different properties combine outside a pipe.
const isLateFromSfo = and(where('delay', gt(15)), where('origin', 'SFO'));
const isEither = or(where('origin', 'SFO'), where('delay', gt(15)), where('day', 1));
const isOne = xor(where('delay', gt(15)), where('origin', 'SFO'));
expectTypeOf(pipe(flights, filter(isLateFromSfo), reject(isEither), filter(isOne))).toEqualTypeOf<
  Iterable<Flight>
>();
// @ts-expect-error: numbers have neither property
pipe(numbers, filter(isLateFromSfo));
// @ts-expect-error: there is no origin
pipe([{ delay: 1 }], filter(isLateFromSfo));
// prettier-ignore
// @ts-expect-error: no such property
pipe(flights, filter(and(where('dealy', gt(15)), where('origin', 'SFO'))));

// The ways round that docs/limits.md gives.
export const isOdd: Predicate<Flight> = xor(where('delay', gt(15)), not(where('origin', 'SFO')));

// Empty subclasses have one shape, and the one that is left out is not taken for the others.
class NotFound extends Error {}
class Timeout extends Error {}
declare const outcomes: (NotFound | Timeout | string)[];
declare const fewer: (NotFound | string)[];
expectTypeOf(pipe(outcomes, exceptTypes(NotFound), toArray())).toEqualTypeOf<
  (Timeout | string)[]
>();
expectTypeOf(pipe(outcomes, exceptTypes(NotFound, Timeout), toArray())).toEqualTypeOf<string[]>();
expectTypeOf(pipe(fewer, exceptTypes(Error), toArray())).toEqualTypeOf<string[]>();
