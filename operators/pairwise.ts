import type { Operator } from '../src/kernel/types.js';
import { requireNoArguments } from '../src/support/checks.js';
import { windows } from './internal/windows.js';

/**
 * Pairs each element with the next.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 4, 9], pairwise(), map(([a, b]) => b - a), toArray()); // => [3, 5]
 * ```
 *
 * @public
 */
export function pairwise<A>(): Operator<A, [A, A]> {
  requireNoArguments('pairwise', arguments);
  return windows<A>('pairwise', 2, 1) as Operator<A, [A, A]>;
}
