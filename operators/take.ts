import { statefulOperator } from '../src/builders/stages/stateful.js';
import { requireCount } from '../src/support/checks.js';
import type { Operator } from '../src/types/steps.js';

/**
 * Keeps the first `count` elements, then closes the source.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. It reads no element beyond those. Constant memory.
 *
 * @param count - How many elements to pass on.
 *
 * @example
 * ```ts
 * pipe(range(0, Infinity), take(3), toArray()); // => [0, 1, 2]
 * ```
 *
 * @stops @merges @public
 */
export function take<A>(count: number): Operator<A, A> {
  requireCount('take', count);
  return statefulOperator<A, A, { taken: number }>('take', {
    create: () => ({ taken: 0 }),
    reads: 'nothing',
    admit: own => own.taken++ < count,
    isDone: own => own.taken === count,
    wants: () => count,
    replay: true,
  });
}
