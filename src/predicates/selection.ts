import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Narrow, Primitive } from '../kernel/inference.js';
import type { Step } from '../kernel/types.js';
import { andThen } from '../steps/chain.js';
import { onProperty } from '../steps/tests.js';
import { fail, isPropertyKey } from '../support/checks.js';
import { equals } from './equals.js';

/** A predicate, or a value to be equal to. */
export type Test<A> = Predicate<A> | NoInfer<A>;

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

/** The members of `A` whose property `K` can be a `B`, with that property narrowed. */
export type Having<A, K extends keyof A, B> =
  A extends Record<K, B>
    ? A
    : [Narrow<A[K], B>] extends [never]
      ? never
      : A & Record<K, Narrow<A[K], B>>;

/** `A`, if its property `K` can be a `V`. */
export type Holding<A extends Record<K, unknown>, K extends PropertyKey, V> = [A[K] & V] extends [
  never,
]
  ? never
  : A;

/** The predicate that the arguments of `where`, `filterBy` and `rejectBy` describe. */
export function selection(name: string, args: readonly unknown[]): Predicate<unknown> {
  if (args.length < 2) {
    throw TypeError(`${name}: expected a selector and a test, got ${args.length} of them`);
  }
  const last = args[args.length - 1];
  const test = typeof last === 'function' ? (last as Predicate<unknown>) : equals(last);
  const [key] = args;
  if (args.length === 2 && isPropertyKey(key)) return onProperty(name, key, test);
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
