import {
  array,
  boolean,
  cloneMethod,
  constantFrom,
  func,
  stringify,
  toStringMethod,
  tuple,
  type Arbitrary,
} from 'fast-check';
import type { Predicate } from 'fp-ts/lib/Predicate.js';
import { mapOperator } from '../builders/stages/operator.js';
import { identity } from '../support/functions.js';
import { requireArbitrary } from './property.js';

/**
 * Generates pure predicates: each gives the same answer whenever it meets the same contents.
 *
 * @example
 * ```ts
 * fc.assert(fc.property(predicates<number>(), fc.integer(), (p, n) => not(not(p))(n) === p(n)));
 * ```
 *
 * @public
 */
export function predicates<A = unknown>(): Arbitrary<Predicate<A>> {
  // fast-check's functions hash all of their arguments, and an array method passes three.
  return func<[A], boolean>(boolean()).map(test =>
    Object.assign((value: A) => test(value), { [toStringMethod]: () => stringify(test) }),
  );
}

const FORMS = {
  array: <A>(values: A[]): Iterable<A> => [...values],
  Set: <A>(values: A[]): Iterable<A> => new Set(values),
  view: <A>(values: A[]): Iterable<A> => mapOperator<A, A>('iterables', identity)(values),
  *generator<A>(values: A[]): Iterable<A> {
    yield* values;
  },
};

/**
 * Generates iterables of generated elements: arrays, Sets, lazy views and one-shot generators.
 *
 * @remarks
 * Each run of a property gets a fresh one, also while it shrinks.
 *
 * @param arbitrary - A fast-check arbitrary that generates one element.
 *
 * @example
 * ```ts
 * fc.assert(fc.property(iterables(fc.nat()), numbers => pipe(numbers, allMatch(gte(0)))));
 * ```
 *
 * @public
 */
export function iterables<A>(arbitrary: Arbitrary<A>): Arbitrary<Iterable<A>> {
  requireArbitrary('iterables', arbitrary);
  const make = (form: keyof typeof FORMS, values: A[]): Iterable<A> =>
    Object.defineProperties(FORMS[form](values), {
      [cloneMethod]: { value: () => make(form, values) },
      [toStringMethod]: { value: () => `${form} of ${stringify(values)}` },
    });
  return tuple(constantFrom('array', 'Set', 'view', 'generator'), array(arbitrary)).map(
    ([form, values]) => make(form, values),
  );
}
