import { stateful } from '../src/kernel/operator.js';
import type { Operator } from '../src/kernel/types.js';
import { requireNoArguments } from '../src/support/checks.js';

/**
 * Pairs each element with its position, from 0.
 *
 * @remarks
 * Constant memory.
 *
 * @example
 * ```ts
 * pipe(['a', 'b'], indexed(), toArray()); // => [[0, 'a'], [1, 'b']]
 * ```
 *
 * @public
 */
export function indexed<A>(): Operator<A, [number, A]> {
  requireNoArguments('indexed', arguments);
  return stateful<A, [number, A], number>(
    'indexed',
    () => 0,
    add => (frame, value) => add(frame.next, [frame.own++, value]),
  );
}
