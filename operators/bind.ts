import { flatMapOperator, mapInner } from '../src/builders/stages/flatten.js';
import { copyCheckFor } from '../src/rows/layout.js';
import { extensibleCopy, setColumn } from '../src/rows/row.js';
import type { Beside, Flat } from '../src/rows/types.js';
import { fail, requireFunction, show } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

type Bound<A, Name extends string, B> = Name extends unknown
  ? string extends Name
    ? Flat<Beside<A, Record<string, B>>>
    : { [K in keyof A | Name]: K extends keyof A ? A[K] : B } & unknown
  : never;

/**
 * A nested loop, written flat. `f` gives some values for a record, and each value gives a copy of
 * that record with the value under `name`.
 *
 * @remarks
 * Treats inner iterables as `flatMap` does. A name that a record already has is an error.
 *
 * @param name - The name of the new property.
 * @param f - Gives an iterable of its values for a record.
 *
 * @example
 * ```ts
 * pipe([1, 2], bindTo('n'), bind('m', ({ n }) => range(0, n)), toArray());
 * // => [{ n: 1, m: 0 }, { n: 2, m: 0 }, { n: 2, m: 1 }]
 * ```
 *
 * @merges @public
 */
export function bind<A extends object, Name extends string, B>(
  name: Exclude<Name, keyof A>,
  f: (record: A) => Iterable<B> & object,
): Operator<A, Bound<A, Name, B>> {
  if (typeof name !== 'string') fail('bind', 'a name', name);
  requireFunction('bind', f);
  const check = copyCheckFor('bind');
  return flatMapOperator('bind', record => {
    if (typeof record !== 'object' || record === null || Object.hasOwn(record, name)) {
      fail('bind', `a record without ${show(name)}`, record);
    }
    check(record);
    return mapInner('bind', f(record), value => {
      const bound = extensibleCopy(record);
      setColumn(bound, name, value);
      return bound as Bound<A, Name, B>;
    });
  });
}
