import { filterOperator } from '../src/builders/stages/operator.js';
import { instanceTest, type Class, type Instance } from '../src/predicates/instanceOf.js';
import type { Narrow } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Keeps the instances of any of these classes, narrowed: `filter(instanceOf(…))`.
 *
 * @remarks
 * Constant memory.
 *
 * @param classes - The classes. `String`, `Number` and the like stand for their primitives too.
 *
 * @example
 * ```ts
 * pipe([1, 'a', null, 'b'], onlyTypes(String), map(s => s.toUpperCase()), toArray()); // => ['A', 'B']
 * ```
 *
 * @merges @public
 */
export function onlyTypes<A, Classes extends Class[]>(
  ...classes: Classes
): Operator<A, Narrow<A, Instance<Classes[number]>>>;
export function onlyTypes(...classes: Class[]): Operator<unknown, unknown> {
  return filterOperator('onlyTypes', instanceTest('onlyTypes', classes));
}
