import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { andThen } from '../build/functions/chain.js';
import { propertyTest } from '../build/functions/propertyTests.js';
import { fail, isPropertyKey } from '../support/checks.js';
import type { Lookalikes, Narrow, Primitive } from '../types/inference.js';
import type { IsOneName } from '../types/propertyNames.js';
import type { Condition, Step } from '../types/steps.js';
import { equals } from './equals.js';

/** A predicate, or a value to be equal to. */
export type Test<A, Result = never> = Condition<A, Result> | NoInfer<A>;

/**
 * `V` if it has exactly one value. Equality with anything wider rules nothing out when it fails.
 */
export type Unit<V extends Primitive, All = V> = V extends unknown
  ? [All] extends [V]
    ? Record<never, never> extends Record<`${V}`, 0>
      ? never
      : V
    : never
  : never;

/** Lets an overload match only if `K` is one name. A test of one of several columns narrows none. */
export type IfOneName<K> = NoInfer<IsOneName<K> extends true ? unknown : never>;

/** The members of `A` whose property `K` can be a `B`, with that property narrowed. */
export type Having<A, K extends keyof A, B> =
  A extends Record<K, B>
    ? [Lookalikes<A[K], B>] extends [never]
      ? A
      : A & Record<K, B>
    : [Narrow<A[K], B>] extends [never]
      ? never
      : A & Record<K, Narrow<A[K], B>>;

/** `A`, if its property `K` can be a `V`. */
export type Holding<A extends Record<K, unknown>, K extends PropertyKey, V> = [A[K] & V] extends [
  never,
]
  ? never
  : A;

/** What is wrong with a test `T` of the property `K` of an `A`, if anything is known to be. */
export type Complaint<A, K extends PropertyKey, T> = unknown extends A
  ? never
  : [K] extends [keyof A]
    ? Fits<A[K], T> extends false
      ? `the test does not fit the type of ${K & (string | number)}`
      : never
    : `the elements have no property ${K & (string | number)}`;

type Fits<V, T> = [T] extends [Condition<infer Tested>]
  ? [V] extends [Tested]
    ? true
    : false
  : [V & T] extends [never]
    ? false
    : true;

/** Lets an overload match only if there is a complaint. */
export type If<Text> = [Text] extends [never] ? never : unknown;

/**
 * A step that fits no pipeline. The compiler's message about it is short, and starts with `Text`,
 * where one about `Iterable`s would bury the cause on its eighth line.
 */
export type Mistake<Text, A> = (source: Iterable<A>, mistake: Text) => Iterable<A>;

/** The predicate that the arguments of `where`, `filterBy` and `rejectBy` describe. */
export function selection(name: string, args: readonly unknown[]): Predicate<unknown> {
  if (args.length < 2) {
    throw TypeError(`${name}: expected a selector and a test, got ${args.length} of them`);
  }
  const last = args.at(-1);
  const test = typeof last === 'function' ? (last as Predicate<unknown>) : equals(last);
  const [key] = args;
  if (args.length === 2 && isPropertyKey(key)) return propertyTest(name, key, test);
  return args
    .slice(0, -1)
    .reduceRight<Predicate<unknown>>(
      (rest, selector) =>
        typeof selector === 'function'
          ? andThen(selector as Step<unknown, unknown>, rest)
          : fail(name, 'one property name, or functions, to select with', selector),
      test,
    );
}
