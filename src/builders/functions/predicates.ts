import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { withIr } from '../../kernel/ir.js';
import { addKey, emptyKeySet, isInKeySet } from '../../keys/keySet.js';
import type { Step } from '../../types/steps.js';
import { testOf } from './verdicts.js';

export function allOf<A>(name: string, given: readonly Step<A, unknown>[]): Predicate<A> {
  const tests = given.map(test => testOf(name, test));
  return withIr(
    value => {
      for (let i = 0; i < tests.length; i++) {
        const test = tests[i];
        if (!test(value)) return false;
      }
      return true;
    },
    { kind: 'all', tests },
  );
}

export function anyOf<A>(name: string, given: readonly Step<A, unknown>[]): Predicate<A> {
  const tests = given.map(test => testOf(name, test));
  return withIr(
    value => {
      for (let i = 0; i < tests.length; i++) {
        const test = tests[i];
        if (test(value)) return true;
      }
      return false;
    },
    { kind: 'any', tests },
  );
}

export function negation<A>(name: string, given: Step<A, unknown>): Predicate<A> {
  const test = testOf(name, given);
  return withIr(value => !test(value), { kind: 'not', test });
}

export function isInstance(type: abstract new (...args: never) => unknown): Predicate<unknown> {
  const { prototype } = type;
  // An `instanceof` that has met several classes is slow, as the benchmark's "onlyTypes" shows.
  const isOrdinary = type[Symbol.hasInstance] === Object[Symbol.hasInstance];
  return withIr(
    isOrdinary
      ? value => Object.prototype.isPrototypeOf.call(prototype, value as object)
      : value => value instanceof type,
    { kind: 'instance', type },
  );
}

export const isExactly = (expected: unknown): Predicate<unknown> =>
  withIr(value => value === expected, { kind: 'is', expected });

/** Reads the keys once, and gives a constant-time test for them. */
export function memberOf(keys: Iterable<unknown>): Predicate<unknown> {
  const set = emptyKeySet('isIn');
  const values: unknown[] = [];
  for (const key of keys) if (addKey(set, key)) values.push(key);
  return membership(key => isInKeySet(set, key), values);
}

/** Describes a new test by the values that pass it. */
export const membership = (
  whole: Predicate<unknown>,
  values: readonly unknown[],
): Predicate<unknown> => withIr(whole, { kind: 'member', whole, values });
