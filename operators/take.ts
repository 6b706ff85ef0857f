import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';
import { requireCount } from '../src/support/checks.js';

/**
 * Keeps the first `count` elements, then closes the source.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. It reads no element beyond those. Constant memory.
 *
 * @example
 * ```ts
 * pipe(range(0, Infinity), take(3), toArray()); // => [0, 1, 2]
 * ```
 *
 * @stops @public
 */
export function take<A>(count: number): Operator<A, A> {
  requireCount('take', count);
  return stateful<A, A, number>(
    'take',
    () => count,
    add => (frame, value) => add(frame.next, value) || !--frame.own,
    wanted => !wanted,
  );
}
