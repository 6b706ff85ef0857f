import { expectTypeOf } from 'expect-type';
import * as m from 'millrace';

interface User {
  name: string;
}
interface Pet {
  owner: User;
  age: number;
}
declare const pets: Pet[];
declare const users: User[];

expectTypeOf(m.pipe(pets, m.distinctBy(m.byIdentity()), m.toArray())).toEqualTypeOf<Pet[]>();
expectTypeOf(m.pipe(pets, m.groupingBy(m.byIdentity('owner')))).toExtend<Map<User, Pet[]>>();
expectTypeOf(m.pipe(pets, m.groupingBy(m.byIdentity('owner'), m.summing('age')))).toEqualTypeOf<
  Map<User, number>
>();
expectTypeOf(m.pipe(pets, m.toMap(m.byIdentity(), 'age'))).toEqualTypeOf<Map<Pet, number>>();
expectTypeOf(m.pipe(pets, m.toMap(m.byIdentity(pet => pet.owner)))).toEqualTypeOf<Map<User, Pet>>();
expectTypeOf(m.pipe(pets, m.countingDistinct(m.byIdentity('owner')))).toEqualTypeOf<number>();
expectTypeOf(
  m.pipe(pets, m.aggregateBy({ owner: m.byIdentity('owner') }, { n: m.counting() })),
).toEqualTypeOf<{ owner: User; n: number }[]>();
expectTypeOf(
  m.pipe(pets, m.innerJoin(users, 'owner', m.byIdentity(), 'name'), m.toArray()),
).toEqualTypeOf<{ owner: User; age: number; name: string }[]>();
expectTypeOf(
  m.pipe(
    pets,
    m.innerJoin(users, m.byIdentity('owner'), user => user),
    m.toArray(),
  ),
).toEqualTypeOf<[Pet, User][]>();
expectTypeOf(m.pipe(pets, m.filterBy(m.byIdentity('owner'), users[0]), m.toArray())).toEqualTypeOf<
  Pet[]
>();
expectTypeOf(m.pipe(pets, m.perKey(m.byIdentity('owner'), m.take(1)), m.toArray())).toEqualTypeOf<
  Pet[]
>();
// @ts-expect-error There is no such property.
m.pipe(pets, m.groupingBy(m.byIdentity('ownr')));
