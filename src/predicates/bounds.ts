import type { Predicate } from 'fp-ts/lib/Predicate.js';
import type { Refinement } from 'fp-ts/lib/Refinement.js';
import { withIr, type IrNodeOf } from '../kernel/ir.js';
import { isUnordered, sortKindOf } from '../keys/sortOrder.js';
import { fail, show } from '../support/checks.js';

export type Bound = number | bigint | string | Date;

/** What can be compared with a bound of type `B`. */
export type Comparable<B extends Bound> =
  (B extends string ? string : B extends Date ? Date : number | bigint) | null | undefined;

/**
 * Checks a bound, and gives a test that is true for a value of its kind, false for `null` and
 * `undefined`, and an error for anything that JavaScript would have to coerce.
 */
export function comparableWith(name: string, bound: Bound): Refinement<unknown, Bound> {
  const kind = sortKindOf(bound);
  if ((kind !== 'number' && kind !== 'string' && kind !== 'Date') || isUnordered(bound)) {
    fail(name, 'a number, bigint, string or valid Date', bound);
  }
  return (value): value is Bound =>
    sortKindOf(value) === kind ||
    (!isUnordered(value) && fail(name, `a ${kind} to compare with ${show(bound)}`, value));
}

/**
 * Numbers are compared in a branch of their own, which V8 compiles for numbers even where a program
 * also compares strings or Dates. The benchmark's "three filterBys" shows it.
 */
export function areNumbers(value: unknown, bound: Bound): value is Bound {
  return typeof value === 'number' && typeof bound === 'number';
}

/** Describes a new comparison by what it does to numbers and strings. */
export const comparison = (
  whole: Predicate<unknown>,
  ...bounds: IrNodeOf<'comparison'>['bounds']
): Predicate<unknown> => withIr(whole, { kind: 'comparison', whole, bounds });

/** As `areNumbers`, for the dates that are kept as text, as in the benchmark's TPC-H. */
export function areStrings(value: unknown, bound: Bound): value is Bound {
  return typeof value === 'string' && typeof bound === 'string';
}
