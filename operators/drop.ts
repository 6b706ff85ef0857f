import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';
import { requireCount } from '../src/support/checks.js';

/**
 * Skips the first `count` elements.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], drop(2), toArray()); // => [3]
 * ```
 *
 * @public
 */
export function drop<A>(count: number): Operator<A, A> {
  requireCount('drop', count);
  return stateful<A, A, number>(
    'drop',
    () => 0,
    add => (frame, value) => frame.own++ >= count && add(frame.next, value),
    () => count === Infinity,
  );
}
