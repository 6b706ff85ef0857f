// What a sync step takes from a callback whose result it has no use for.
import { expectTypeOf } from 'expect-type';
import * as m from 'millrace';

declare const save: (n: number) => Promise<void>;
declare const opaque: (n: number) => unknown;

m.pipe(
  [1],
  m.forEach(n => void save(n)),
);
m.pipe([1], m.forEach(opaque));
m.pipe([1], m.forEach(console.log));
m.pipe(
  [1],
  m.forEach(n => JSON.parse(`${n}`)),
);
m.pipe(
  [1],
  m.forEach(n => {
    throw n;
  }),
);
m.forEach<number>(n => n.toFixed());
// @ts-expect-error Nothing would wait for it.
m.pipe([1], m.forEach(save));
// prettier-ignore
// @ts-expect-error Nothing would wait for it.
m.pipe([1], m.forEach(opaque, () => save(0)));

export const generic = <A, R>(xs: A[], f: (value: A) => R) =>
  m.pipe(
    xs,
    m.tap(f),
    m.tryMap(x => f(x)),
    m.forEach(either => either),
  );

const members = m.collector({ create: () => new Set<number>(), add: (s, n: number) => s.add(n) });
expectTypeOf(members).toEqualTypeOf<m.Collector<number, Set<number>>>();
m.collector({ create: () => ({ last: { n: 0 } }), add: (s, x: { n: number }) => (s.last = x) });
export const genericCollector = <A>() =>
  m.collector({ create: (): A[] => [], add: (s, x: A) => s.push(x) });

// An initial value is a primitive, or a function that makes one.
declare const people: { age: number }[];
const older = (a: { age: number } | null, b: { age: number }) => (a && a.age > b.age ? a : b);
m.pipe(people, m.reducing(null as { age: number } | null, older))?.age.toFixed();
m.pipe(
  people,
  m.reducing(
    () => people[0],
    (a, b) => (b.age > a.age ? b : a),
  ),
).age.toFixed();
m.pipe(
  people,
  m.scan(
    (): number[] => [],
    (ages, { age }) => [...ages, age],
  ),
  m.map(ages => ages[0].toFixed()),
);
export const fromAny = <R>(initial: R, f: (result: R, n: number) => R) =>
  m.reducing(() => initial, f);
m.pipe(
  people,
  // @ts-expect-error Every run would share it.
  m.reducing(people[0], (a, b) => (b.age > a.age ? b : a)),
);
m.pipe(
  ['a'],
  // @ts-expect-error A string is not a list.
  m.differenceBy('abc', letter => letter),
);
