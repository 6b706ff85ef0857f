import type { Some } from 'fp-ts/lib/Option.js';
import { both } from '../../src/builders/functions/chain.js';
import { columnSelectorOf, isName } from '../../src/builders/functions/selectors.js';
import { show } from '../../src/support/checks.js';
import { unwrapped } from '../../src/support/option.js';
import { pairOf } from '../../src/support/pairs.js';
import { isObject, isRecord } from '../../src/support/plainData.js';
import type { Step } from '../../src/types/steps.js';

/** Is given a term of the wrong type. It says whether that is a `some` of the right one, and throws unless it is that or missing. */
export type HoldsTerm<T = number> = (term: unknown) => term is Some<T>;

/** How a collector of numbers comes by its terms. */
export interface Terms<A, T = number> {
  /** Without it, the elements are the terms. */
  readonly select: Step<A, unknown> | undefined;
  readonly holdsTerm: HoldsTerm<T>;
}

export const termsOf = <A, T = number>(name: string, f: unknown, type?: string): Terms<A, T> => ({
  select: f === undefined ? undefined : columnSelectorOf(name, f),
  holdsTerm: termCheckOf(name, f, type),
});

export const termCheckOf =
  <T = number>(name: string, f: unknown, type: string = 'number'): HoldsTerm<T> =>
  (term): term is Some<T> => {
    const value = unwrapped(term) ?? null;
    return value !== null && (typeof value === type || refuseTerm(name, type, value, f));
  };

/** How a collector comes by two numbers of each element. `withBoth` makes an `add` that skips a pair with a gap. */
export function pairsOfTerms<A>(
  name: string,
  first: unknown,
  second: unknown,
): {
  select: Step<A, readonly unknown[]>;
  withBoth: <S>(
    add: (state: S, x: number, y: number) => void,
  ) => (state: S, pair: readonly unknown[]) => boolean;
} {
  const [holdsX, holdsY] = [first, second].map(f => termCheckOf(name, f));
  return {
    select: both(pairOf, columnSelectorOf(name, first), columnSelectorOf(name, second)),
    withBoth:
      add =>
      (state, { 0: x, 1: y }) => {
        if (typeof x !== 'number' && holdsX(x)) x = x.value;
        if (typeof y !== 'number' && holdsY(y)) y = y.value;
        if (typeof x === 'number' && typeof y === 'number') add(state, x, y);
        return false;
      },
  };
}

/** A database driver gives a string for a decimal or a 64-bit integer, and an ORM may give an object. */
export function refuseTerm(name: string, type: string, term: unknown, f?: unknown): never {
  const where = isName(f) ? ` in the column ${show(f)}` : '';
  const isInstance = isObject(term) && !isRecord(term);
  const got = isInstance ? `an instance of ${term.constructor.name}` : show(term);
  const conversion = type === 'number' ? 'Number' : 'BigInt';
  const value = isName(f) ? `x[${show(f)}]` : 'x';
  const remedy =
    (isInstance && !Number.isNaN(Number(term))) ||
    ['string', 'number', 'bigint'].includes(typeof term)
      ? `; convert it, as in x => ${value} == null ? null : ${conversion}(${value})`
      : '';
  const exactly = typeof term === 'bigint' && name === 'summing' ? ', or use summingBigInt' : '';
  throw TypeError(`${name}: expected a ${type}${where}, got ${got}${remedy}${exactly}`);
}
