import type { Operator } from '../src/kernel/types.js';
import { reduceInto } from '../src/steps/reduction.js';
import { statefulOperator } from '../src/steps/stateful.js';
import { requireFunction } from '../src/support/checks.js';

/**
 * Gives each running result of a reduction. `initial` itself is not given.
 *
 * @remarks
 * Every run starts from the same `initial`, so `f` should not change it. Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], scan(0, (total, n) => total + n), toArray()); // => [1, 3, 6]
 * ```
 *
 * @public
 */
export function scan<A, B>(initial: B, f: (result: B, value: A) => B): Operator<A, B> {
  requireFunction('scan', f);
  return statefulOperator<A, B, { result: B }>('scan', {
    create: () => ({ result: initial }),
    output: reduceInto(f),
  });
}
