import { reduceInto, starterOf, type Reduced } from '../src/builders/folds/reduction.js';
import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireAtMost, requireFunction } from '../src/support/checks.js';
import type { NoSharedObject } from '../src/types/inference.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Gives each running result of a reduction. `initial` itself is not given.
 *
 * @remarks
 * It treats `initial` as `reducing` does. If `f` changes the result in place, every value is that one
 * object, so return a new one. Constant memory.
 *
 * @param initial - The result before the first element: a primitive, or a function that makes it.
 * @param f - Combines the result so far with an element.
 *
 * @see `reducing` gives only the last value.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], scan(0, (total, n) => total + n), toArray()); // => [1, 3, 6]
 * ```
 *
 * @public
 */
export function scan<A, B>(initial: () => B, f: (result: B, value: A) => B): Operator<A, B>;
export function scan<A, B>(
  initial: B,
  f: ((result: B, value: A) => B) & NoSharedObject<B>,
): Operator<A, B>;
export function scan<A, B>(initial: B | (() => B), f: (result: B, value: A) => B): Operator<A, B> {
  requireAtMost('scan', 2, arguments);
  requireFunction('scan', f);
  const start = starterOf('scan', initial);
  return statefulOperator<A, B, Reduced<B>>('scan', {
    create: () => ({ result: start() }),
    output: reduceInto(f),
  });
}
