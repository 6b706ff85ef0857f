import { mapOperator } from '../src/builders/stages/operator.js';
import { fail } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/** A union of names gives a record with one of them. */
type Named<Name extends string, A> = Name extends unknown ? { [K in Name]: A } : never;

/**
 * Puts each element in a record under a name, to begin a run of `bind`s.
 *
 * @remarks
 * Constant memory.
 *
 * @param name - The name of the property that holds the element.
 *
 * @example
 * ```ts
 * pipe([1, 2], bindTo('n'), toArray()); // => [{ n: 1 }, { n: 2 }]
 * ```
 *
 * @merges @public
 */
export function bindTo<A, Name extends string>(name: Name): Operator<A, Named<Name, A>> {
  if (typeof name !== 'string') fail('bindTo', 'a name', name);
  return mapOperator('bindTo', value => ({ [name]: value }) as Named<Name, A>);
}
