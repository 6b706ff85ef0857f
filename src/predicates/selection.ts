import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { andThen } from '../builders/functions/chain.js';
import { isExactly } from '../builders/functions/predicates.js';
import { handlingOf, propertyTest } from '../builders/functions/selectors.js';
import { testOf } from '../builders/functions/verdicts.js';
import { fail, isPropertyKey } from '../support/checks.js';
import type { Lookalikes, Narrow, Primitive, Whole } from '../types/inference.js';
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
export type Having<A, K extends keyof A, B> = Whole<MembersHaving<A, K, B>>;

type MembersHaving<A, K extends keyof A, B> =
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

/**
 * The `Result` of an overload for use outside a pipeline. It is never the `Site`, which is there to infer
 * what is `Known` of the elements where the call stands.
 */
export type Unbound<Result, Known, Site> = [Known] extends [never] ? Site : Result;

/** Lets such an overload match only if nothing is known. */
export type IfUnknown<Known> = NoInfer<unknown extends Known ? unknown : never>;

/** The predicate that the arguments of `where`, `filterBy` and `rejectBy` describe. */
export function selection(name: string, args: readonly unknown[]): Predicate<unknown> {
  if (args.length < 2) {
    throw TypeError(`${name}: expected a selector and a test, got ${args.length} of them`);
  }
  const last = args.at(-1);
  const test =
    typeof last === 'function'
      ? testOf(name, last as Predicate<unknown>)
      : handlingOf(args.at(-2))
        ? isExactly(last)
        : equals(last);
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
