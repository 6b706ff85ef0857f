import { expectTypeOf } from 'expect-type';
import * as O from 'fp-ts/lib/Option.js';
import {
  and,
  between,
  caseOf,
  compose,
  equals,
  exceptTypes,
  filter,
  filterBy,
  filterMap,
  find,
  firstOf,
  gt,
  instanceOf,
  isIn,
  isNonNullish,
  isNullish,
  lt,
  map,
  matches,
  not,
  onlyTypes,
  or,
  partitioningBy,
  pipe,
  reject,
  rejectBy,
  takeWhile,
  toArray,
  where,
  xor,
} from 'millrace';
import {
  type Animal,
  animals,
  type Cat,
  Circle,
  type Dog,
  dogs,
  type Fish,
  type Flight,
  flights,
  hasName,
  isCat,
  isDog,
  isString,
  mixed,
  numbers,
  type Pet,
  pets,
  Shape,
  shapes,
  Square,
} from './fixtures.js';

// Guards narrow, both ways.
expectTypeOf(pipe(pets, filter(isDog))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(pets, reject(isDog))).toEqualTypeOf<Iterable<Cat | Fish>>();
expectTypeOf(pipe(pets, filter(not(isDog)))).toEqualTypeOf<Iterable<Cat | Fish>>();
expectTypeOf(pipe(pets, reject(not(isDog)))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(pets, takeWhile(isDog))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(pets, find(isDog))).toEqualTypeOf<O.Option<Dog>>();
expectTypeOf(pipe(pets, partitioningBy(isDog))).toEqualTypeOf<[Dog[], (Cat | Fish)[]]>();
expectTypeOf(
  pipe(
    pets,
    filter(pet => pet.kind === 'cat'),
  ),
).toEqualTypeOf<Iterable<Cat>>();
expectTypeOf(pipe(mixed, filter(isNonNullish))).toEqualTypeOf<Iterable<number | 'a' | 'b'>>();
expectTypeOf(pipe(mixed, filter(not(isNullish)))).toEqualTypeOf<Iterable<number | 'a' | 'b'>>();
expectTypeOf(pipe(mixed, reject(isNonNullish))).toEqualTypeOf<Iterable<null | undefined>>();
expectTypeOf(pipe(mixed, filter(isString))).toEqualTypeOf<Iterable<'a' | 'b'>>();
expectTypeOf(pipe([O.some(1)], filter(O.isSome))).toEqualTypeOf<Iterable<O.Some<number>>>();

// What is no exact guard rules nothing out.
expectTypeOf(pipe(numbers, filter(not(isIn([3, 4]))))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(numbers, reject(equals(3)))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(numbers, reject(gt(3)))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(shapes, reject(not(instanceOf(Circle))))).toEqualTypeOf<Iterable<Shape>>();
expectTypeOf(pipe(pets, reject(and(isDog, dog => dog.barks)))).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(pipe(pets, reject(or(isDog, pet => pet.name === '')))).toEqualTypeOf<Iterable<Pet>>();
declare const someKind: 'dog' | 'cat';
declare const someName: string;
expectTypeOf(pipe(pets, rejectBy('kind', someKind))).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(pipe(pets, filter(not(where('name', someName))))).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(pipe(pets, rejectBy('name', 'Rex'))).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(pipe(pets, reject(where('name', 'Rex')))).toEqualTypeOf<Iterable<Pet>>();

// A predicate over a wider type does not widen the elements.
expectTypeOf(pipe(dogs, filter(hasName))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(dogs, filter(not(hasName)))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(dogs, find(hasName))).toEqualTypeOf<O.Option<Dog>>();
expectTypeOf(pipe(numbers, filter(between(1, 5)))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(['a'], filter(matches(/a/)))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    dogs,
    map(dog => dog.kind),
    filter(isIn([someName])),
  ),
).toEqualTypeOf<Iterable<'dog'>>();

// Combinators.
expectTypeOf(pipe(pets, filter(or(isDog, isCat)))).toEqualTypeOf<Iterable<Dog | Cat>>();
expectTypeOf(pipe(pets, filter(or(where('kind', 'dog'), where('kind', 'fish'))))).toEqualTypeOf<
  Iterable<Dog | Fish>
>();
expectTypeOf(pipe(pets, filter(and(not(isDog), not(isCat))))).toEqualTypeOf<Iterable<Fish>>();
expectTypeOf(pipe(pets, filter(not(or(isDog, isCat))))).toEqualTypeOf<Iterable<Fish>>();
expectTypeOf(pipe(mixed, filter(or(isString, isNullish)))).toEqualTypeOf<
  Iterable<'a' | 'b' | null | undefined>
>();
expectTypeOf(pipe(mixed, filter(and(isNonNullish, isString)))).toEqualTypeOf<Iterable<'a' | 'b'>>();
expectTypeOf(pipe(shapes, filter(or(instanceOf(Circle), instanceOf(Square))))).toEqualTypeOf<
  Iterable<Circle | Square>
>();
declare const tests: ((n: number) => boolean)[];
expectTypeOf(
  pipe(numbers, filter(or(...tests)), filter(and(...tests)), filter(and())),
).toEqualTypeOf<Iterable<number>>();

// Lambdas infer at any depth, also beside a named predicate over a wider type.
expectTypeOf(pipe(dogs, filter(and(hasName, dog => dog.barks)))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(dogs, filter(xor(hasName, dog => dog.barks)))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(shapes, filter(or(instanceOf(Circle), shape => shape.area > 1)))).toEqualTypeOf<
  Iterable<Shape>
>();
expectTypeOf(
  pipe(pets, filter(and(where('kind', 'dog'), where('name', 'Rex'), dog => dog.barks))),
).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(
  pipe(
    flights,
    filter(
      not(
        or(
          and(
            f => f.day > 1,
            where(f => f.delay, gt(0)),
          ),
          not(
            and(
              where('delay', d => d > 0),
              where(
                'origin',
                or(matches(/A/), o => o.length > 3),
              ),
            ),
          ),
        ),
      ),
    ),
  ),
).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(pipe(flights, filter(compose(gt(0), f => f.delay)))).toEqualTypeOf<Iterable<Flight>>();

// Selectors.
expectTypeOf(pipe(pets, filterBy('kind', 'dog'))).toEqualTypeOf<Iterable<Dog>>();
expectTypeOf(pipe(pets, rejectBy('kind', 'dog'))).toEqualTypeOf<Iterable<Cat | Fish>>();
expectTypeOf(pipe(pets, filterBy('kind', isIn(['dog', 'cat'])))).toEqualTypeOf<
  Iterable<Dog | Cat>
>();
expectTypeOf(pipe(flights, filterBy('delay', gt(0)))).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(pipe(flights, filterBy('delay', not(equals(0))))).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(
  pipe(
    flights,
    filterBy('gate', isNonNullish),
    map(f => f.gate),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    flights,
    rejectBy('gate', isNullish),
    map(f => f.gate),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    animals,
    filterBy('mother', O.isSome),
    map(a => a.mother.value),
  ),
).toEqualTypeOf<Iterable<Animal>>();
expectTypeOf(
  pipe(
    animals,
    filter(where('mother', O.isSome)),
    map(a => a.mother.value),
  ),
).toEqualTypeOf<Iterable<Animal>>();
expectTypeOf(
  pipe(
    animals,
    filterBy(a => a.color, 'green'),
  ),
).toEqualTypeOf<Iterable<Animal>>();
expectTypeOf(
  pipe(
    flights,
    filterBy(
      f => f.origin,
      s => s.length,
      n => [n],
      ns => ns[0],
      n => n > 1,
    ),
  ),
).toEqualTypeOf<Iterable<Flight>>();
const isLate = where('delay', gt(0));
const onlyLate = filterBy('delay', gt(0));
expectTypeOf(pipe(flights, filter(isLate), onlyLate)).toEqualTypeOf<Iterable<Flight>>();

// Classes.
expectTypeOf(pipe(shapes, onlyTypes(Circle, Square))).toEqualTypeOf<Iterable<Circle | Square>>();
expectTypeOf(pipe([new Circle(), 1], onlyTypes(Shape))).toEqualTypeOf<Iterable<Circle>>();
expectTypeOf(pipe(mixed, onlyTypes(String))).toEqualTypeOf<Iterable<'a' | 'b'>>();
expectTypeOf(pipe(mixed, exceptTypes(Number, String))).toEqualTypeOf<Iterable<null | undefined>>();
expectTypeOf(pipe([] as unknown[], onlyTypes(Number, BigInt, Date))).toEqualTypeOf<
  Iterable<number | bigint | Date>
>();
expectTypeOf(pipe([[1], 'a'], onlyTypes(Array))).toEqualTypeOf<Iterable<number[]>>();

// Cases.
expectTypeOf(
  pipe(
    shapes,
    filterMap(
      firstOf(
        caseOf(instanceOf(Circle), c => c.radius),
        caseOf(instanceOf(Square), s => `${s.side}`),
        caseOf(
          s => s.area > 1,
          s => [s.area],
        ),
      ),
    ),
  ),
).toEqualTypeOf<Iterable<number | string | number[]>>();
expectTypeOf(pipe(numbers, filterMap(caseOf(lt(10), n => n.toFixed())))).toEqualTypeOf<
  Iterable<string>
>();
expectTypeOf(pipe(pets, filterMap(caseOf(where('kind', 'cat'), cat => cat.lives)))).toEqualTypeOf<
  Iterable<number>
>();

// Generic code.
export const present = <T>(values: (T | null)[]): T[] =>
  pipe(values, filter(isNonNullish), toArray());
export const passing = <T>(values: T[], test: (value: T) => boolean): T[] =>
  pipe(values, filter(not(test)), toArray());

// Misuse.
// @ts-expect-error: no such property
pipe(flights, filterBy('dealy', gt(0)));
// @ts-expect-error: a string bound for a number
pipe(flights, filterBy('delay', gt('0')));
// @ts-expect-error: no such kind
pipe(pets, filterBy('kind', 'bird'));
// @ts-expect-error: a predicate of another type
pipe(numbers, filter(hasName));
// @ts-expect-error: a value of another type
pipe(numbers, filter(isIn(['1'])));
// @ts-expect-error: a value of another type
pipe(numbers, filter(equals('1')));
// @ts-expect-error: bounds of two kinds
between(1, 'z');
// @ts-expect-error: not a class
onlyTypes('string');

// A named predicate after a lambda.
declare const isEven: (n: number) => boolean;
expectTypeOf(
  pipe(
    flights,
    filterBy(f => f.day, isEven),
    filter(where(f => f.delay, isEven)),
  ),
).toEqualTypeOf<Iterable<Flight>>();
expectTypeOf(
  pipe(
    flights,
    filterBy(f => f.origin, matches(/A/)),
    filterBy('day', isEven),
  ),
).toEqualTypeOf<Iterable<Flight>>();
const isRex = where('name', 'Rex');
const onlyRex = filterBy('name', 'Rex');
expectTypeOf(pipe(dogs, filter(isRex), onlyRex)).toEqualTypeOf<
  Iterable<Dog & Record<'name', 'Rex'>>
>();
const size = firstOf(
  caseOf(
    (n: number) => n < 10,
    () => 'small',
  ),
  caseOf(isEven, n => n),
);
expectTypeOf(size(1)).toEqualTypeOf<O.Option<string | number>>();

// After a generic guard, or one that is itself inferred, the rest see the narrowed value.
declare const barks: (dog: Dog) => boolean;
expectTypeOf(pipe([1, null], filter(and(isNonNullish, n => n > 0, lt(9))))).toEqualTypeOf<
  Iterable<number | null>
>();
expectTypeOf(pipe(pets, filter(and(where('kind', 'dog'), barks)))).toEqualTypeOf<Iterable<Pet>>();
expectTypeOf(
  pipe(
    dogs,
    filter(
      and(
        dog => dog.name > 'A',
        barks,
        dog => dog.barks,
      ),
    ),
  ),
).toEqualTypeOf<Iterable<Dog>>();
// @ts-expect-error No pet has this kind.
pipe(pets, filterBy('kind', isIn(['dog', 'cta'])));
