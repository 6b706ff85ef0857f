import type { Step } from '../../src/kernel/types.js';
import { requireFunction, show } from '../../src/support/checks.js';

/** Checks the selector of a collector of numbers, which may be left out. */
export function termSelector<A, B>(
  name: string,
  f: Step<A, B> | undefined,
): Step<A, unknown> | undefined {
  if (f !== undefined) requireFunction(name, f);
  return f;
}

export const requireNumber = (name: string, term: unknown): number =>
  typeof term === 'number' ? term : refuseTerm(name, 'number', term);

export function refuseTerm(name: string, type: string, term: unknown): never {
  const hint = term === null || term === undefined ? '; mapNonNullish skips such gaps' : '';
  throw TypeError(`${name}: expected a ${type}, got ${show(term)}${hint}`);
}
