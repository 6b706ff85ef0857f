import { selectorOf } from '../../src/build/functions/selectors.js';
import { show } from '../../src/support/checks.js';
import type { Step } from '../../src/types/steps.js';

/** Checks the selector of a collector of numbers, which may be left out. */
export const termSelector = <A>(name: string, f: unknown): Step<A, unknown> | undefined =>
  f === undefined ? undefined : selectorOf(name, f);

export const requireNumber = (name: string, term: unknown): number =>
  typeof term === 'number' ? term : refuseTerm(name, 'number', term);

export function refuseTerm(name: string, type: string, term: unknown): never {
  const hint = term === null || term === undefined ? '; mapNonNullish skips such gaps' : '';
  throw TypeError(`${name}: expected a ${type}, got ${show(term)}${hint}`);
}
