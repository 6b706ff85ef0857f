import type { Step, Unless } from './steps.js';

/**
 * The elements that a step takes, where `A` is what its callback accepts and `E` is what the
 * pipeline supplies.
 *
 * Inference reaches both branches. So a lambda learns `A` from the pipeline, while a named
 * callback over a wider type changes `A` alone and cannot widen the elements. Outside a pipeline
 * nothing is known of `E`, and `A` stands in.
 */
export type Input<A, E> = [E] extends [never] ? A : E;

/**
 * The argument of one of several callbacks. It infers `A` alone, yet shows a lambda the pipeline's
 * `E`, even after a named callback beside it has made `A` wider.
 */
export type Shared<A, E> = [E] extends [never]
  ? A
  : [E] extends [infer Element]
    ? A & Element
    : never;

export type Primitive = string | number | bigint | boolean | null | undefined;

/**
 * What remains of `A` where a guard for `B` holds. A declaration file needs its name.
 *
 * @public
 */
// In generic code, all that shows of the `infer` is that it is a `B`. So a declared result cannot be inferred back
// through it into the type of the elements.
export type Narrow<A, B> = [
  unknown extends A ? B : [NarrowMembers<A, B>] extends [never] ? A & B : NarrowMembers<A, B>,
] extends [infer R extends B]
  ? R
  : never;

type NarrowMembers<A, B, All = A> = A extends B ? A : Overlap<A, B, All>;

/**
 * The part of a member `A` that is a `B`. As in TypeScript's own narrowing, an object that lacks a
 * property of `B` is taken to have no such part. One that has them all, each of a type that fits
 * some of the time, has.
 */
type Overlap<A, B, All> = B extends A
  ? B
  : B extends All
    ? never
    : A extends Primitive
      ? never
      : Record<keyof A, never> extends B
        ? [Conflicts<A, B>] extends [never]
          ? A & B
          : never
        : never;

type Conflicts<A, B> = {
  [K in keyof A & keyof B]: [A[K] & B[K]] extends [never] ? K : never;
}[keyof A & keyof B];

/**
 * What remains of `A` where a guard for `B` fails. A declaration file needs its name.
 *
 * @public
 */
// In generic code, only `NonNullable` resolves.
export type Without<A, B> = [B, null | undefined] extends [null | undefined, B]
  ? NonNullable<Exclude<A, B>>
  : Exclude<A, B> | Lookalikes<A, B>;

/**
 * A class that adds nothing to its parent has the parent's shape, so `Exclude` takes the one for the other.
 * Where that would leave nothing, or several members have that shape, these are the members that are not `B`
 * itself, and so may remain. In generic code `All` is `unknown`, and there are none.
 */
export type Lookalikes<A, B> = [A] extends [infer All]
  ? unknown extends All
    ? never
    : [All] extends [B]
      ? OtherThan<Extract<All, object>, B>
      : OtherThan<IfSeveral<Twins<Extract<All, object>, B>>, B>
  : never;

type Twins<A, B> = A extends B ? ([Extract<B, A>] extends [never] ? never : A) : never;

/** `A`, if it has several members. Twins are assignable to each other, so only identity tells. */
type IfSeveral<A, All = A> = A extends unknown
  ? IsIdentical<A, All> extends true
    ? never
    : A
  : never;

type IsIdentical<A, B> =
  (<T>() => T extends A[] & B[] ? 1 : 2) extends <T>() => T extends A[] ? 1 : 2 ? true : false;

type OtherThan<A, B> = A extends unknown ? (true extends IsSurely<A, B> ? never : A) : never;

/** A type literal describes a shape, so whatever has that shape is one, unless it is `A` narrowed. */
type IsSurely<A, B> = B extends unknown
  ? IsSame<A, B> | ([A, B, IsSame<B, A>] extends [B, Record<string, unknown>, false] ? true : never)
  : never;

/** `A & B` is `A` only if they are the very same type, and the two functions test for that. */
type IsSame<A, B> =
  (<T>() => T extends A & B ? 1 : 2) extends <T>() => T extends A ? 1 : 2 ? true : false;

/**
 * What a callback or a downstream is given after a test, which may be a guard for `B`. TypeScript types
 * a nested call once, under the first overload, where `B` is `never` if the test is no guard.
 */
export type Passed<A, B> = NoInfer<[B] extends [never] ? A : Narrow<A, B>>;

/** Anything at all. As a constraint, it makes `[a, b]` infer as a tuple rather than an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type AnyKey = [] | {} | null | undefined;

/** The tuple of the element types of a tuple of iterables. */
export type ElementsOf<Sources> = {
  -readonly [I in keyof Sources]: Sources[I] extends Iterable<infer A> ? A : never;
};

/**
 * A spread list of steps. Any other list of arguments fails this by its length, not by its types,
 * so that TypeScript reports a wrong step at that step rather than at the whole call.
 */
export type Spread<Steps extends unknown[], A> = number extends Steps['length']
  ? Steps & Step<A, A>[]
  : [];

/**
 * A step that has no say in the type of what comes before it, so that a mismatch is its own error.
 * That type must default to `never`, as TypeScript checks a named step before it infers the others.
 */
export type Next<A, B> = (value: NoInfer<A>) => B;

/**
 * `T` itself, if that is an object. In generic code a row's type is conditional, and without this the next
 * step would infer its elements from one of the branches.
 */
export type Whole<T> = NonNullable<T>;

/**
 * Refuses a reducer whose initial value `R` is an object. On that value itself, it would keep `0` from widening to
 * `number`. In generic code, the check is left to the run.
 */
export type NoSharedObject<R> = NoInfer<
  Unless<[R] extends [infer Initial] ? IfObject<Initial> : never>
>;

type IfObject<R> = 0 extends 1 & R
  ? 0
  : [R] extends [object]
    ? 'put () => before the initial value'
    : 0;
