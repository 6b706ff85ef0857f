import { reduceInto, type Reduced } from '../src/build/folds/reduction.js';
import { seedOf } from '../src/build/folds/seed.js';
import { flushingOperator } from '../src/build/stages/flushing.js';
import { statefulOperator } from '../src/build/stages/stateful.js';
import { requireAtMost, requireFunction } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Gives each running result of a reduction. `initial` itself is not given.
 *
 * @remarks
 * It treats `initial` as `reducing` does. If `f` changes the result in place, every value is that one
 * object, so return a new one. Constant memory.
 *
 * @param initial - The result before the first element.
 * @param f - Combines the result so far with an element.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], scan(0, (total, n) => total + n), toArray()); // => [1, 3, 6]
 * ```
 *
 * @public
 */
export function scan<A, B>(initial: B, f: (result: B, value: A) => B): Operator<A, B> {
  requireAtMost('scan', 2, arguments);
  requireFunction('scan', f);
  const { copy, check } = seedOf('scan', initial);
  const logic = { create: (): Reduced<B> => ({ result: copy() }), output: reduceInto(f) };
  return check
    ? flushingOperator('scan', { ...logic, release: check })
    : statefulOperator('scan', logic);
}
