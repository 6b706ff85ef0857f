import { buffering } from '../src/kernel/buffering.js';
import type { Operator } from '../src/kernel/types.js';
import { requireSize } from '../src/support/checks.js';

/**
 * Cuts the elements into fresh arrays of `size`. The last may be shorter.
 *
 * @remarks
 * It holds one chunk.
 *
 * @example
 * ```ts
 * pipe([1, 2, 3, 4, 5], chunk(2), toArray()); // => [[1, 2], [3, 4], [5]]
 * ```
 *
 * @buffers @public
 */
export function chunk<A>(size: number): Operator<A, A[]> {
  requireSize('chunk', size);
  return buffering<A, A[], A[]>('chunk', {
    create: () => [],
    add: (values, value) => (values.push(value) === size ? values.splice(0) : undefined),
    flush: values => (values.length ? values : undefined),
  });
}
