import { batching } from '../src/kernel/buffering.js';
import type { Operator } from '../src/kernel/types.js';

/**
 * Gives the source's elements, or this one value if it has none.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe([1, 2], filter(n => n > 5), defaultIfEmpty('none'), toArray()); // => ['none']
 * ```
 *
 * @public
 */
export function defaultIfEmpty<A, B = A>(fallback: B): Operator<A, A | B> {
  return batching<A, A | B, { seen: number }>('defaultIfEmpty', {
    create: () => ({ seen: 0 }),
    add: (own, value) => (own.seen++, [value]),
    flush: own => (own.seen ? undefined : [fallback]),
  });
}
