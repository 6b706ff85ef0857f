import { columnSelectorOf, isName } from '../../src/build/functions/selectors.js';
import { isMissing } from '../../src/keys/kinds.js';
import { show } from '../../src/support/checks.js';
import { isObject, isRecord } from '../../src/support/plainData.js';
import type { Step } from '../../src/types/steps.js';

/** Is given a term of the wrong type. It lets a missing one pass, and throws for any other. */
export type Skip = (term: unknown) => void;

/** How a collector of numbers comes by its terms. */
export interface Terms<A> {
  /** Without it, the elements are the terms. */
  readonly select: Step<A, unknown> | undefined;
  readonly skip: Skip;
}

export const termsOf = <A>(name: string, f: unknown, type: string = 'number'): Terms<A> => ({
  select: f === undefined ? undefined : columnSelectorOf(name, f),
  skip: term => {
    if (!isMissing(term)) refuseTerm(name, type, term, f);
  },
});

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
