import { filterOperator } from '../src/builders/stages/operator.js';
import { instanceTest, type Class, type Instance } from '../src/predicates/instanceOf.js';
import { not } from '../src/predicates/not.js';
import type { Without } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Drops the instances of any of these classes, and narrows the rest: `reject(instanceOf(…))`.
 *
 * @remarks
 * Constant memory.
 *
 * @param classes - The classes. `String`, `Number` and the like stand for their primitives too.
 *
 * @example
 * ```ts
 * pipe([1, new Error('no'), 2], exceptTypes(Error), summing()); // => 3
 * ```
 *
 * @merges @public
 */
export function exceptTypes<A, Classes extends Class[]>(
  ...classes: Classes
): Operator<A, Without<A, Instance<Classes[number]>>>;
export function exceptTypes(...classes: Class[]): Operator<unknown, unknown> {
  return filterOperator('exceptTypes', not(instanceTest('exceptTypes', classes)));
}
