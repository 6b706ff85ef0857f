// Types that hold for every value, and tests that count by their truth.
import { expectTypeOf } from 'expect-type';
import type { Option } from 'fp-ts/lib/Option.js';
import * as m from 'millrace';
import { assertImplies } from 'millrace/testing';
import fc from 'fast-check';
import { isCat, isDog, numbers, pets, type Fish } from './fixtures.js';

declare function elementOf<A>(source: Iterable<A>): A;

// A class that adds nothing to its parent does not rule the parent out.
declare class Animal {
  name: string;
}
declare class Pup extends Animal {}
declare class Cow extends Animal {
  milk: number;
}
declare class NotFound extends Error {}
declare const animals: Animal[];
declare const owners: { pet: Animal }[];
const isPup = m.instanceOf(Pup);
expectTypeOf(elementOf(m.pipe(animals, m.exceptTypes(Pup)))).toEqualTypeOf<Animal>();
expectTypeOf(elementOf(m.pipe([new Cow()], m.exceptTypes(Pup)))).toEqualTypeOf<Cow>();
expectTypeOf(elementOf(m.pipe(animals, m.exceptTypes(Pup, Cow)))).toEqualTypeOf<Animal>();
expectTypeOf(elementOf(m.pipe(animals, m.reject(isPup)))).toEqualTypeOf<Animal>();
expectTypeOf(elementOf(m.pipe(animals, m.filter(m.not(isPup))))).toEqualTypeOf<Animal>();
expectTypeOf(
  elementOf(m.pipe(animals, m.reject(m.or(isPup, m.instanceOf(Cow))))),
).toEqualTypeOf<Animal>();
expectTypeOf(elementOf(m.pipe(animals, m.reject(m.and(isPup, isPup))))).toEqualTypeOf<Animal>();
expectTypeOf(m.pipe(animals, m.partitioningBy(isPup))[1]).toEqualTypeOf<Animal[]>();
expectTypeOf(elementOf(m.pipe(animals, m.splitWhen(isPup)))).toEqualTypeOf<Animal[]>();
expectTypeOf(
  elementOf(m.pipe(animals.entries(), m.rejectValues(isPup)))[1],
).toEqualTypeOf<Animal>();
expectTypeOf(elementOf(m.pipe(owners, m.rejectBy('pet', isPup))).pet).toEqualTypeOf<Animal>();
expectTypeOf(
  elementOf(m.pipe(owners, m.reject(m.where('pet', isPup)))).pet,
).toEqualTypeOf<Animal>();
expectTypeOf(m.pipe(animals, m.exceptTypes(Animal), m.toArray())).toEqualTypeOf<never[]>();
expectTypeOf(elementOf(m.pipe([new NotFound(), 1], m.exceptTypes(Error)))).toEqualTypeOf<number>();
expectTypeOf(elementOf(m.pipe(pets, m.reject(isDog), m.reject(isCat)))).toEqualTypeOf<Fish>();
expectTypeOf(
  m.pipe(pets, m.reject(isDog), m.reject(isCat), m.reject(m.where('kind', 'fish')), m.toArray()),
).toEqualTypeOf<never[]>();
export const withoutErrors = <T>(values: T[]): Exclude<T, Error>[] =>
  m.pipe(values, m.exceptTypes(Error), m.toArray());
export const stillTheSame = <T>(values: T[]): T[] =>
  m.pipe(values, m.exceptTypes(Error), m.toArray());

// Some of what is unknown is falsy.
declare const unknowns: unknown[];
declare const sized: { length: number }[];
expectTypeOf(m.pipe(unknowns, m.reject(m.isTruthy), m.toArray())).toEqualTypeOf<unknown[]>();
expectTypeOf(m.pipe(unknowns, m.filter(m.isTruthy), m.toArray())).toEqualTypeOf<unknown[]>();
expectTypeOf(m.pipe(unknowns, m.filter(m.not(m.isTruthy)), m.toArray())).toEqualTypeOf<unknown[]>();
expectTypeOf(m.pipe(unknowns, m.partitioningBy(m.isTruthy))[1]).toEqualTypeOf<unknown[]>();
expectTypeOf(m.pipe(sized, m.reject(m.isTruthy), m.toArray())).toEqualTypeOf<
  { length: number }[]
>();
expectTypeOf(
  elementOf(m.pipe(unknowns, m.bindTo('a'), m.rejectBy('a', m.isTruthy))).a,
).toBeUnknown();

// The entries of a record.
declare const either: { a: number } | { a: number; b: string };
type Id = string & { readonly brand: 'id' };
declare const byId: Record<Id, number>;
enum Kind {
  Click = 'click',
  Key = 'key',
}
declare const byKind: Record<Kind, number>;
expectTypeOf(elementOf(m.fromRecord(either))).toEqualTypeOf<['a' | 'b', number | string]>();
expectTypeOf(elementOf(m.fromRecord(byId))).toEqualTypeOf<[Id, number]>();
expectTypeOf(elementOf(m.fromRecord(byKind))).toEqualTypeOf<[Kind, number]>();
export const valuesOf = <T extends Record<string, number>>(record: T): number[] =>
  m.pipe(m.fromRecord(record), m.values(), m.toArray());

// One of several names narrows no column, and makes one column, not all.
type Gaps = { a: number | null; b: number | null };
declare const gaps: Gaps[];
declare const aOrB: 'a' | 'b';
declare const anyName: string;
declare const loose: Record<string, number | null>[];
expectTypeOf(elementOf(m.pipe(gaps, m.filterBy(aOrB, m.isNonNullish)))).toEqualTypeOf<Gaps>();
expectTypeOf(elementOf(m.pipe(gaps, m.filterBy(aOrB, 1)))).toEqualTypeOf<Gaps>();
expectTypeOf(elementOf(m.pipe(gaps, m.rejectBy(aOrB, m.isNullish)))).toEqualTypeOf<Gaps>();
expectTypeOf(elementOf(m.pipe(gaps, m.rejectBy(aOrB, null)))).toEqualTypeOf<Gaps>();
expectTypeOf(
  elementOf(m.pipe(gaps, m.filter(m.where(aOrB, m.isNonNullish)))),
).toEqualTypeOf<Gaps>();
expectTypeOf(elementOf(m.pipe(loose, m.filterBy(anyName, m.isNonNullish))).x).toEqualTypeOf<
  number | null
>();
expectTypeOf(elementOf(m.pipe(gaps, m.filterBy('a', m.isNonNullish))).a).toEqualTypeOf<number>();
expectTypeOf(elementOf(m.pipe(numbers, m.bindTo(aOrB)))).toEqualTypeOf<
  { a: number } | { b: number }
>();
expectTypeOf(
  elementOf(
    m.pipe(
      [{ n: 1 }],
      m.bind(aOrB, () => numbers),
    ),
  ),
).toEqualTypeOf<{ n: number; a: number } | { n: number; b: number }>();
export const present = <T, K extends keyof T>(rows: T[], name: K): T[] =>
  m.pipe(rows, m.filterBy(name, m.isNonNullish), m.toArray());

// The cases of an enum, and of a member with several tags.
declare const events: ({ kind: Kind.Click; x: number } | { kind: Kind.Key; key: string })[];
const byEvent = m.pipe(
  events,
  m.switchingOn('kind', { click: m.summing('x'), [Kind.Key]: m.last('key') }),
);
expectTypeOf(byEvent).toEqualTypeOf<{ click: number; key: Option<string> }>();
enum Level {
  Low,
  High,
}
declare const alarms: ({ level: Level.Low } | { level: Level.High; ms: number })[];
expectTypeOf(
  m.pipe(alarms, m.switchingOn('level', { 0: m.counting(), 1: m.max('ms') }))[1],
).toEqualTypeOf<Option<number>>();
declare const moves: ({ to: 'up' | 'down'; by: number } | { to: 'stay' })[];
const byMove = m.pipe(
  moves,
  m.switchingOn('to', { up: m.toArray(), down: m.summing('by'), stay: m.counting() }),
);
expectTypeOf(byMove.up[0].to).toEqualTypeOf<'up'>();

// A result other than the state needs a `finish`.
const gathering = {
  create: (): number[] => [],
  add: (all: number[], n: number) => void all.push(n),
};
// @ts-expect-error -- nothing makes a string
m.collector<number, number[], string>(gathering);
m.collector<number, number[], readonly number[]>(gathering);
m.collector<number, number[], string>({ ...gathering, finish: all => all.join() });
export const ofAnyState = <S extends object>(create: () => S): m.Collector<number, S> =>
  m.collector({ create, add() {} });

declare const numbered: { id: number }[];
// @ts-expect-error -- a string is never a number
m.pipe([{ id: '1' }], m.diffBy(numbered, 'id', ['id']));
// prettier-ignore
// @ts-expect-error -- nor in an array
m.pipe([{ id: '1' }], m.diffBy(numbered, ['id'], () => true));

// Every test takes any result by its truth.
interface User {
  email?: string;
  count: number;
  extra: unknown;
  boss?: User;
  result?: { _tag: 'Left' };
  greet(): void;
  load(): Promise<boolean>;
  nick: Option<string>;
}
declare const users: User[];
expectTypeOf(
  m.pipe(
    users,
    m.filter(user => user.email),
    m.filter(user => user.count),
    m.filter(user => user.email?.match(/x/)),
    m.filter(user => user.extra),
    m.filter(user => user.result),
    m.reject(user => user.boss && user.count),
    m.filterBy('extra', extra => extra),
    m.rejectBy(
      user => user.email,
      email => email?.length,
    ),
    m.filter(
      m.and(
        user => user.email,
        m.not(user => user.extra),
        m.or(
          user => user.boss,
          user => user.extra,
        ),
      ),
    ),
    m.filter(
      m.xor(
        user => user.count,
        m.where('email', email => email),
      ),
    ),
    m.takeWhile(user => user.extra),
    m.dropWhile(user => user.email),
    m.takeUntil(user => user.boss),
    m.dedupeAdjacent((a, b) => a.email && b.extra),
    m.filterMap(
      m.caseOf(
        user => user.count,
        user => user,
      ),
    ),
    m.toArray(),
  ),
).toEqualTypeOf<User[]>();
m.pipe(
  users,
  m.teeing([
    m.find(user => user.email),
    m.findIndex(user => user.count),
    m.anyMatch(user => user.extra),
    m.allMatch(user => user.boss),
    m.noneMatch(user => user.email),
    m.partitioningBy(user => user.count),
    m.filtering(user => user.email, m.counting()),
    m.splitWhen(user => user.email),
    m.groupAdjacent(user => user.count),
  ]),
);
m.pipe(
  users.entries(),
  m.filterKeys(i => i % 2),
  m.filterValues(user => user.email),
  m.rejectValues(user => user.extra),
);
m.pipe(
  users,
  m.filterAsync(async user => user.email),
  m.filterAsync(user => user.count),
  m.filterAsync(async user => user.extra),
);
m.filter<User>(user => user.email?.match(/x/));
m.collector({ ...gathering, isDone: all => all.length });
assertImplies(
  fc.string(),
  text => text.match(/a/),
  text => text.length,
);
// prettier-ignore
// @ts-expect-error -- a promise is always truthy
m.pipe(users, m.filter(user => user.load()));
// prettier-ignore
// @ts-expect-error -- also where it is only one of the results
m.pipe(users, m.reject(user => user.count > 0 && user.load()));
// prettier-ignore
// @ts-expect-error -- so is an Option
m.pipe(users, m.find(user => user.nick));
// prettier-ignore
// @ts-expect-error -- and a function
m.pipe(users, m.takeWhile(user => user.greet));
// prettier-ignore
// @ts-expect-error -- this gives nothing
m.pipe(users, m.anyMatch(user => user.greet()));
// prettier-ignore
// @ts-expect-error -- nor does this
m.pipe(users, m.filterAsync(async user => user.greet()));
// prettier-ignore
// @ts-expect-error -- an Option, once awaited
m.pipe(users, m.filterAsync(async user => user.nick));

// A name beside an index signature, and in generic code.
declare const open: { [name: string]: unknown; n: number }[];
m.pipe(open, m.sortBy('n'), m.rollingBy('n', 1, m.averaging('n')), m.keys(), m.summing('n'));
expectTypeOf(m.pipe(open, m.max('n'))).toEqualTypeOf<Option<number>>();
// @ts-expect-error -- any other column is unknown
m.pipe(open, m.summing('other'));
export function figures<T extends { n: number; name: string }>(
  rows: T[],
): [number, T[], Option<T>, T[]] {
  // @ts-expect-error -- a name is no number
  m.pipe(rows, m.summing('name'));
  m.pipe(
    rows,
    m.teeing([
      m.averaging('n'),
      m.median('n'),
      m.min('n'),
      m.toRecord('name'),
      m.binningBy('n', [1]),
    ]),
  );
  return [
    m.pipe(rows, m.summing('n')),
    m.pipe(rows, m.sortBy('n', m.desc('name')), m.toArray()),
    m.pipe(rows, m.maxBy('n')),
    m.pipe(rows, m.top(2, 'n')),
  ];
}

// A class that only it can construct.
declare class Secret {
  private constructor();
  secret: string;
}
declare class Guarded {
  protected constructor();
  guarded: string;
}
declare const mixed: (Secret | Guarded | number)[];
expectTypeOf(elementOf(m.pipe(mixed, m.onlyTypes(Secret)))).toEqualTypeOf<Secret>();
expectTypeOf(elementOf(m.pipe(mixed, m.exceptTypes(Secret, Guarded)))).toEqualTypeOf<number>();
expectTypeOf(elementOf(m.pipe(unknowns, m.filter(m.instanceOf(Guarded))))).toEqualTypeOf<Guarded>();
// @ts-expect-error -- a function is no class
m.onlyTypes(isDog);

const descending = m.mergeSorted(
  [
    [4, 1],
    [3, 2],
  ],
  n => -n,
);
expectTypeOf(descending).toEqualTypeOf<Iterable<number>>();
const ofSets = m.mergeSorted(
  [new Set([2]), new Set([1])],
  m.desc(n => n),
);
expectTypeOf(ofSets).toEqualTypeOf<Iterable<number>>();
const inASet = m.mergeSorted(new Set([numbers]), n => -n);
expectTypeOf(inASet).toEqualTypeOf<Iterable<number>>();
const ofViews = m.mergeSorted([m.range(0, 2), [1]], n => -n);
expectTypeOf(ofViews).toEqualTypeOf<Iterable<number>>();
