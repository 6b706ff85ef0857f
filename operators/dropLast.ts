import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';
import { requireCount } from '../src/support/checks.js';

/**
 * Skips the last `count` elements.
 *
 * @remarks
 * `count` is a whole number, or `Infinity`. It reads `count` elements ahead, and holds no more.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3], dropLast(2), toArray()); // => [1]
 * ```
 *
 * @buffers @public
 */
export function dropLast<A>(count: number): Operator<A, A> {
  requireCount('dropLast', count);
  return stateful<A, A, { ring: A[]; seen: number }>(
    'dropLast',
    () => ({ ring: [], seen: 0 }),
    add =>
      ({ own, next }, value) => {
        if (count === 0) return add(next, value);
        const at = own.seen++ % count;
        const oldest = own.ring[at];
        own.ring[at] = value;
        return own.seen > count && add(next, oldest);
      },
    () => count === Infinity,
  );
}
